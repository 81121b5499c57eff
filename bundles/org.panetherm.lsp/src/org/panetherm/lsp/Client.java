package org.panetherm.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor at the other end. It is asked only for what it has said that it can do. */
final class Client {
  private volatile LanguageClient remote;
  private volatile Optional<ClientCapabilities> abilities = Optional.empty();

  void connect(LanguageClient proxy) {
    remote = proxy;
  }

  void setAbilities(ClientCapabilities declared) {
    abilities = Optional.ofNullable(declared);
  }

  boolean takesSnippets() {
    return abilities
        .map(ClientCapabilities::getTextDocument)
        .map(all -> all.getCompletion())
        .map(completion -> completion.getCompletionItem())
        .map(item -> item.getSnippetSupport())
        .orElse(false);
  }

  void publish(String uri, List<Diagnostic> diagnostics) {
    remote.publishDiagnostics(new PublishDiagnosticsParams(uri, diagnostics));
  }

  void show(String message) {
    remote.showMessage(new MessageParams(MessageType.Info, message));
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
