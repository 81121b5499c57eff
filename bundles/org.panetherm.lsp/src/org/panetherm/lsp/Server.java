package org.panetherm.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.panetherm.analysis.Version;

/** The protocol's messages about the session and the workspace. */
final class Server implements LanguageServer, WorkspaceService {
  private final Session session;
  private final Documents documents;
  private final Runnable exit;

  Server(Session session, Runnable exit) {
    this.session = session;
    this.exit = exit;
    documents = new Documents(session);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    session.client.setAbilities(params.getCapabilities());
    return session.ask(
        () -> {
          folders(params).forEach(session.workspace::addFolder);
          return new InitializeResult(
              capabilities(), new ServerInfo("panetherm", Version.number()));
        });
  }

  /** Some clients give only a root. */
  private static List<WorkspaceFolder> folders(InitializeParams params) {
    if (params.getWorkspaceFolders() != null) {
      return params.getWorkspaceFolders();
    }
    return Stream.ofNullable(params.getRootUri())
        .map(uri -> new WorkspaceFolder(uri, "root"))
        .toList();
  }

  private ServerCapabilities capabilities() {
    var sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    var folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    var offer = new ServerCapabilities();
    offer.setTextDocumentSync(sync);
    offer.setWorkspace(new WorkspaceServerCapabilities(folders));
    offer.setCompletionProvider(new CompletionOptions(false, List.of("\"")));
    offer.setHoverProvider(true);
    offer.setDefinitionProvider(true);
    offer.setReferencesProvider(true);
    offer.setRenameProvider(
        session.client.preparesRenames()
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    offer.setDocumentSymbolProvider(true);
    offer.setFoldingRangeProvider(true);
    offer.setDocumentFormattingProvider(true);
    offer.setCodeActionProvider(
        session.client.takesActionLiterals()
            ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix)))
            : Either.forLeft(true));
    offer.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Protocol.LEGEND, true));
    offer.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.of(AdviceActions.COMMAND, Fallbacks.APPLY)));
    offer.setInlayHintProvider(true);
    return offer;
  }

  @Override
  public void initialized(InitializedParams params) {
    session.tell(session.client::watchFiles);
  }

  @Override
  public CompletableFuture<Object> shutdown() {

    return session.ask(
        () -> {
          session.reviews.cancelAll();
          return null;
        });
  }

  @Override
  public void exit() {
    exit.run();
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to switch on.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // There are no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    session.tell(
        () ->
            params
                .getChanges()
                .forEach(change -> session.reviews.saved(Workspace.path(change.getUri()))));
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    session.tell(
        () -> {
          params.getEvent().getRemoved().forEach(session.workspace::removeFolder);
          params.getEvent().getAdded().forEach(session.workspace::addFolder);
        });
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return switch (params.getCommand()) {
      case AdviceActions.COMMAND -> session.advice.execute(params);
      case Fallbacks.APPLY -> new Fallbacks(session.client).apply(params);
      default ->
          throw new ResponseErrorException(
              new ResponseError(
                  ResponseErrorCode.InvalidParams,
                  "There is no command '%s'.".formatted(params.getCommand()),
                  null));
    };
  }
}
