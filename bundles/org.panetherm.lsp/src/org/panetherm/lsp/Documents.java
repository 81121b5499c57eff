package org.panetherm.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The protocol's messages about documents. */
final class Documents implements TextDocumentService {
  private final Session session;
  private final Fallbacks fallbacks;

  Documents(Session session) {
    this.session = session;
    fallbacks = new Fallbacks(session.client);
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    session.tell(
        () -> {
          Path file = Workspace.path(params.getTextDocument().getUri());
          session.workspace.open(
              params.getTextDocument().getUri(), params.getTextDocument().getText());
          if (session.library.original(file).isEmpty()) {
            session.reviews.opened(file);
          }
        });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    session.tell(
        () -> {
          Path file = Workspace.path(params.getTextDocument().getUri());
          params.getContentChanges().forEach(change -> session.workspace.change(file, change));
          session.reviews.edited(file);
        });
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.tell(() -> session.reviews.saved(Workspace.path(params.getTextDocument().getUri())));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.tell(
        () -> {
          Path file = Workspace.path(params.getTextDocument().getUri());
          session.workspace.close(file);
          session.reviews.closed(file);
        });
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return session.ask(
        params.getTextDocument(),
        question ->
            Either.forLeft(
                fallbacks.completions(
                    question.complete(params.getPosition(), session.client.takesSnippets()))));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return session.ask(params.getTextDocument(), question -> question.hover(params.getPosition()));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return session.ask(
        params.getTextDocument(),
        question -> Either.forLeft(question.definition(params.getPosition())));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return session.ask(
        params.getTextDocument(),
        question ->
            question.references(params.getPosition(), params.getContext().isIncludeDeclaration()));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return session.ask(
        params.getTextDocument(),
        question -> Either3.forFirst(question.renameTarget(params.getPosition())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return session.ask(
        params.getTextDocument(),
        question -> question.rename(params.getPosition(), params.getNewName()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return session.ask(
        params.getTextDocument(),
        question -> fallbacks.symbols(params.getTextDocument().getUri(), question.symbols()));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return session.ask(params.getTextDocument(), Question::folds);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return session.ask(params.getTextDocument(), Question::format);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    if (only != null
        && !only.isEmpty()
        && !only.contains(CodeActionKind.QuickFix)
        && !only.contains(CodeActionKind.Empty)) {
      return CompletableFuture.completedFuture(List.of());
    }
    return session.awaited(
        session
            .ask(params.getTextDocument(), question -> question.fixes(params.getRange()))
            .thenCombine(
                session.advice.at(params),
                (fixes, advice) ->
                    fallbacks.actions(Stream.concat(fixes.stream(), advice.stream()).toList())));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return session.ask(params.getTextDocument(), Question::tokens);
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    Path file = Workspace.path(params.getTextDocument().getUri());
    Range range = params.getRange();
    return session.ask(
        () ->
            session.reviews.current(file).stream()
                .flatMap(
                    review ->
                        review.hints().stream()
                            .map(
                                hint ->
                                    Protocol.hint(
                                        hint, review.texts().lines(file), session.client.language)))
                .filter(
                    hint ->
                        hint.getPosition().getLine() >= range.getStart().getLine()
                            && hint.getPosition().getLine() <= range.getEnd().getLine())
                .toList());
  }
}
