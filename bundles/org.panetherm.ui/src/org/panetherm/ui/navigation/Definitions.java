package org.panetherm.ui.navigation;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.panetherm.ide.Colouring;
import org.panetherm.ide.Location;
import org.panetherm.ide.Token;
import org.panetherm.ui.live.Sessions;
import org.panetherm.ui.live.Snapshot;

/** Leads from a name to its definition, on F3 and on Ctrl-click. */
public final class Definitions extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    return Sessions.of(viewer)
        .flatMap(session -> session.current().map(Snapshot::document).or(session::parse))
        .flatMap(document -> document.definition(region.getOffset()))
        .map(target -> new IHyperlink[] {new Link(wordAt(viewer, region), target)})
        .orElse(null);
  }

  private static IRegion wordAt(ITextViewer viewer, IRegion region) {
    return Colouring.tokens(viewer.getDocument().get()).stream()
        .map(Token::span)
        .filter(span -> span.touches(region.getOffset()))
        .reduce((first, second) -> second)
        .<IRegion>map(span -> new Region(span.offset(), span.length()))
        .orElse(region);
  }

  private record Link(IRegion word, Location target) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return word;
    }

    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Definition";
    }

    @Override
    public void open() {
      try {
        Places.show(target, true);
      } catch (PartInitException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      }
    }
  }
}
