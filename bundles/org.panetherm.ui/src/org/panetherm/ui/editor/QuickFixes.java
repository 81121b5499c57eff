package org.panetherm.ui.editor;

import java.util.Comparator;
import org.panetherm.ui.Icons;
import java.util.Optional;
import java.nio.file.Path;
import org.panetherm.ui.live.Session;
import org.panetherm.ui.live.Sessions;
import org.panetherm.ide.Fix;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Point;
import org.panetherm.ide.Span;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.panetherm.ide.Document;
import org.eclipse.swt.graphics.Image;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
/** Answers Ctrl+1 with the fixes for the mistakes of the caret's line, those at the caret first. */
public final class QuickFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    Optional<Session> session = Sessions.of(context.getSourceViewer());
    Optional<Document> parsed = session.flatMap(Session::parse).filter(document -> !document.resource().isLibrary());
    if (parsed.isEmpty()) {
      return new ICompletionProposal[0];
    }
    Document document = parsed.get();
    Path file = document.resource().path();
    int caret = context.getOffset();
    int lineStart = document.text().lastIndexOf('\n', caret - 1) + 1;
    int lineEnd = (document.text() + '\n').indexOf('\n', caret);
    return document.findings().stream()
        .filter(finding -> finding.file().equals(file) && finding.offset() <= lineEnd && finding.offset() + finding.length() >= lineStart)
        .sorted(Comparator.comparing(finding -> !new Span(finding.offset(), finding.length()).touches(caret)))
        .flatMap(finding -> document.fixes(finding).stream())
        .filter(fix -> fix.edits().stream().allMatch(edit -> edit.file().equals(file)))
        .distinct()
        .map(fix -> new Entry(fix, context.getSourceViewer(), document.text()))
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

  private record Entry(Fix fix, ITextViewer viewer, String madeFor) implements ICompletionProposal {
    @Override
    public void apply(IDocument text) {
      if (text.get().equals(madeFor)) {
        Edits.apply(viewer, fix.edits());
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
