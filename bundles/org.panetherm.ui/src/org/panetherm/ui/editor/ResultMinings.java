package org.panetherm.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.panetherm.ide.Hint;
import org.panetherm.ui.EditorPreferences;
import org.panetherm.ui.live.Session;
import org.panetherm.ui.live.Sessions;
import org.panetherm.ui.live.Snapshot;

/** Shows results at the ends of lines, where they move no text. */
public final class ResultMinings extends AbstractCodeMiningProvider {
  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    Optional<Session> session =
        Sessions.of(viewer).filter(open -> EditorPreferences.showsResults());
    if (session.isPresent() && !session.get().isSettled()) {
      // The coming preview cancels this request and asks again; till then nothing flickers.
      return new CompletableFuture<>();
    }
    List<ICodeMining> minings = new ArrayList<>();
    try {
      for (Hint hint : session.flatMap(Session::current).map(Snapshot::hints).orElse(List.of())) {
        minings.add(new Mining(session.orElseThrow().text(), hint, this));
      }
    } catch (BadLocationException overtakenByTyping) {
      return new CompletableFuture<>();
    }
    return CompletableFuture.completedFuture(minings);
  }

  private static final class Mining extends LineEndCodeMining {
    private final Palette colour;

    Mining(IDocument text, Hint hint, ICodeMiningProvider provider) throws BadLocationException {
      super(text, text.getLineOfOffset(hint.head().end()), provider);
      setLabel("  " + hint.text().english());
      Palette fresh = hint.failed() ? Palette.FAILED : Palette.RESULT;
      colour = hint.stale() ? Palette.STALE : fresh;
    }

    @Override
    public Point draw(GC gc, StyledText widget, Color usual, int x, int y) {
      gc.setForeground(colour.on(widget));
      Point size = super.draw(gc, widget, usual, x, y);
      gc.setForeground(usual);
      return size;
    }
  }
}
