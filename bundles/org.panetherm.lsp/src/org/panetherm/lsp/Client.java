package org.panetherm.lsp;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.panetherm.text.Text;

/** The editor at the other end. It is asked only for what it has said that it can do. */
final class Client {
  final Locale language;
  private volatile LanguageClient remote;
  private volatile Optional<ClientCapabilities> abilities = Optional.empty();

  Client(Locale language) {
    this.language = language;
  }

  void connect(LanguageClient proxy) {
    remote = proxy;
  }

  void setAbilities(ClientCapabilities declared) {
    abilities = Optional.ofNullable(declared);
  }

  private Optional<TextDocumentClientCapabilities> documents() {
    return abilities.map(ClientCapabilities::getTextDocument);
  }

  private Optional<CompletionItemCapabilities> completionItems() {
    return documents()
        .map(all -> all.getCompletion())
        .map(completion -> completion.getCompletionItem());
  }

  boolean takesSnippets() {
    return completionItems().map(item -> item.getSnippetSupport()).orElse(false);
  }

  boolean takes(InsertTextMode mode) {
    return completionItems()
        .map(item -> item.getInsertTextModeSupport())
        .map(modes -> modes.getValueSet())
        .filter(modes -> modes.contains(mode))
        .isPresent();
  }

  /**
   * A client that lists its kinds copes with any other. One that does not knows only the protocol's
   * first.
   */
  boolean takesAllCompletionKinds() {
    return documents()
        .map(all -> all.getCompletion())
        .map(completion -> completion.getCompletionItemKind())
        .map(kinds -> kinds.getValueSet())
        .isPresent();
  }

  boolean takesAllSymbolKinds() {
    return documents()
        .map(all -> all.getDocumentSymbol())
        .map(symbols -> symbols.getSymbolKind())
        .map(kinds -> kinds.getValueSet())
        .isPresent();
  }

  boolean takesSymbolTrees() {
    return documents()
        .map(all -> all.getDocumentSymbol())
        .map(symbols -> symbols.getHierarchicalDocumentSymbolSupport())
        .orElse(false);
  }

  boolean takesActionLiterals() {
    return documents()
        .map(all -> all.getCodeAction())
        .map(actions -> actions.getCodeActionLiteralSupport())
        .isPresent();
  }

  boolean preparesRenames() {
    return documents()
        .map(all -> all.getRename())
        .map(rename -> rename.getPrepareSupport())
        .orElse(false);
  }

  boolean appliesEdits() {
    return abilities
        .map(ClientCapabilities::getWorkspace)
        .map(all -> all.getApplyEdit())
        .orElse(false);
  }

  CompletableFuture<ApplyWorkspaceEditResponse> apply(WorkspaceEdit edit) {
    return remote.applyEdit(new ApplyWorkspaceEditParams(edit));
  }

  void publish(String uri, List<Diagnostic> diagnostics) {
    remote.publishDiagnostics(new PublishDiagnosticsParams(uri, diagnostics));
  }

  void show(Text message) {
    remote.showMessage(new MessageParams(MessageType.Info, message.in(language)));
  }

  void refreshHints() {
    if (abilities
        .map(ClientCapabilities::getWorkspace)
        .map(all -> all.getInlayHint())
        .map(hints -> hints.getRefreshSupport())
        .orElse(false)) {
      remote.refreshInlayHints();
    }
  }

  void watchFiles() {
    if (abilities
        .map(ClientCapabilities::getWorkspace)
        .map(all -> all.getDidChangeWatchedFiles())
        .map(watching -> watching.getDynamicRegistration())
        .orElse(false)) {
      var options =
          new DidChangeWatchedFilesRegistrationOptions(
              List.of(new FileSystemWatcher(Either.forLeft("**/*.glaz"))));
      remote.registerCapability(
          new RegistrationParams(
              List.of(new Registration("glaz-files", "workspace/didChangeWatchedFiles", options))));
    }
  }
}
