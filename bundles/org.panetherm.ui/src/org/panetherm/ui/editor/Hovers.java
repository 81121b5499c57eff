package org.panetherm.ui.editor;

import java.util.stream.Collectors;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.panetherm.ide.Colouring;
import org.panetherm.ide.Token;
import org.panetherm.ui.live.Session;
import org.panetherm.ui.live.Sessions;

/** Explains the word under the pointer. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return Colouring.tokens(viewer.getDocument().get()).stream()
        .map(Token::span)
        .filter(span -> span.offset() <= offset && offset < span.end())
        .findFirst()
        .map(span -> new Region(span.offset(), span.length()))
        .orElse(new Region(offset, 0));
  }

  @Override
  public String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return Sessions.of(viewer)
        .flatMap(Session::parse)
        .filter(document -> region.getOffset() <= document.text().length())
        .flatMap(document -> document.hover(region.getOffset()))
        .map(
            hover ->
                "<b>"
                    + html(hover.title().english())
                    + "</b>"
                    + hover.paragraphs().stream()
                        .map(paragraph -> "<br><br>" + html(paragraph.english()))
                        .collect(Collectors.joining()))
        .orElse(null);
  }

  @Deprecated
  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return Card::new;
  }

  /** The usual pop-up, with a margin, and tinted to stand out from the text beneath. */
  private static final class Card extends DefaultInformationControl {
    Card(Shell parent) {
      super(parent, false);
      setBackgroundColor(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
      setForegroundColor(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_FOREGROUND));
    }

    @Override
    protected void createContent(Composite parent) {
      super.createContent(parent);
      if (parent.getChildren()[0] instanceof StyledText text) {
        text.setMargins(8, 6, 8, 6);
      }
    }
  }

  /** Plain text in the markup of Eclipse's pop-ups. */
  static String html(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\n", "<br>");
  }
}
