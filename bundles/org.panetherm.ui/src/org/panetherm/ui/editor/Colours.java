package org.panetherm.ui.editor;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.panetherm.ide.Colouring;
import org.panetherm.ide.Token;

/** Colours the text. A word's colour depends on its neighbours, so a change repaints it all. */
public final class Colours extends PresentationReconciler {
  private ITextViewer viewer;
  private boolean dark;

  public Colours() {
    var painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    super.install(viewer);
    StyledText widget = viewer.getTextWidget();
    widget.addPaintListener(
        event -> {
          if (dark != Palette.isDark(widget)) {
            dark = !dark;
            viewer.invalidateTextPresentation();
          }
        });
  }

  private final class Painter implements IPresentationDamager, IPresentationRepairer {
    private IDocument text;

    @Override
    public void setDocument(IDocument document) {
      text = document;
    }

    @Override
    public IRegion getDamageRegion(
        ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
      return partition;
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      for (Token token : Colouring.tokens(text.get())) {
        int start = Math.max(token.span().offset(), damage.getOffset());
        int end = Math.min(token.span().end(), damage.getOffset() + damage.getLength());
        if (start < end) {
          boolean bold =
              token.kind() == Token.Kind.KEYWORD || token.kind() == Token.Kind.DEFINITION;
          presentation.addStyleRange(
              new StyleRange(
                  start,
                  end - start,
                  Palette.of(token.kind()).on(viewer.getTextWidget()),
                  null,
                  bold ? SWT.BOLD : SWT.NORMAL));
        }
      }
    }
  }
}
