package org.panetherm.ui.editor;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.panetherm.ide.Document;
import org.panetherm.ide.Fix;
import org.panetherm.ide.Span;
import org.panetherm.ui.Icons;
import org.panetherm.ui.live.ReadOnce;
import org.panetherm.ui.live.Session;
import org.panetherm.ui.live.Sessions;
import org.panetherm.ui.navigation.FileEdits;

/** Answers Ctrl+1 with the fixes for the mistakes of the caret's line, those at the caret first. */
public final class QuickFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    Optional<Session> session = Sessions.of(context.getSourceViewer());
    var reader = new ReadOnce();
    Optional<Document> parsed =
        session
            .flatMap(open -> open.parse(reader))
            .filter(document -> !document.resource().isLibrary());
    if (parsed.isEmpty()) {
      return new ICompletionProposal[0];
    }
    Document document = parsed.get();
    Path file = document.resource().path();
    int caret = context.getOffset();
    int lineStart = document.text().lastIndexOf('\n', caret - 1) + 1;
    int lineEnd = (document.text() + '\n').indexOf('\n', caret);
    return document.findings().stream()
        .filter(
            finding ->
                finding.file().equals(file)
                    && finding.offset() <= lineEnd
                    && finding.offset() + finding.length() >= lineStart)
        .sorted(
            Comparator.comparing(
                finding -> !new Span(finding.offset(), finding.length()).touches(caret)))
        .flatMap(finding -> document.fixes(finding).stream())
        .distinct()
        .map(fix -> new Entry(fix, context.getSourceViewer(), document, reader))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  private record Entry(Fix fix, ITextViewer viewer, Document madeFor, ReadOnce texts)
      implements ICompletionProposal {
    @Override
    public void apply(IDocument text) {
      if (fix.edits().stream().anyMatch(edit -> !edit.file().equals(madeFor.resource().path()))) {
        applyAcrossFiles();
      } else if (text.get().equals(madeFor.text())) {
        Edits.apply(viewer, fix.edits());
      }
    }

    private void applyAcrossFiles() {
      try {
        FileEdits.perform(fix.title(), fix.edits(), texts);
      } catch (InvocationTargetException e) {
        MessageDialog.openError(
            viewer.getTextWidget().getShell(), "Quick Fix", e.getCause().getMessage());
      } catch (InterruptedException cancelled) {
        viewer.getTextWidget().getDisplay().beep();
      }
    }

    @Override
    public String getDisplayString() {
      return fix.title();
    }

    @Override
    public Image getImage() {
      return Icons.FIX.image();
    }

    @Override
    public Point getSelection(IDocument text) {
      return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public IContextInformation getContextInformation() {
      return null;
    }
  }
}
