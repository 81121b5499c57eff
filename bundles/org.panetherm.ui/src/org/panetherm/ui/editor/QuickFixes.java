package org.panetherm.ui.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.panetherm.ide.Document;
import org.panetherm.ide.Span;
import org.panetherm.ui.live.ReadOnce;
import org.panetherm.ui.live.Session;
import org.panetherm.ui.live.Sessions;

/**
 * Answers Ctrl+1 with the fixes for the mistakes of the caret's line, those at the caret first, and
 * then with advice.
 */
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
    Stream<ICompletionProposal> fixes =
        document.findings().stream()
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
            .map(fix -> FixProposal.of(fix, null, context.getSourceViewer(), file, reader));
    return Stream.concat(
            fixes, new AdviceFixes(context.getSourceViewer(), file, caret).proposals().stream())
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
}
