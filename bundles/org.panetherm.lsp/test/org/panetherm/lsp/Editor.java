package org.panetherm.lsp;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.panetherm.analysis.Analysis;

/** A client, joined to a server by two pipes. */
final class Editor implements LanguageClient, AutoCloseable {
  private static final Analysis ANALYSIS = Analysis.create();

  /** It only ends a test that hangs, and measures nothing. */
  private static final long PATIENCE_SECONDS = 120;

  final LanguageServer server;
  final TextDocumentService documents;

  private final Path folder;
  private final Pipe up = Pipe.open();
  private final Pipe down = Pipe.open();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Future<Boolean> served;
  private final Map<String, List<Diagnostic>> diagnostics = new HashMap<>();
  private int refreshes;
  private int version;

  /** A plain editor declares no abilities at all. */
  Editor(Path folder, boolean plain) throws Exception {
    this(folder, plain, Locale.ENGLISH);
  }

  Editor(Path folder, boolean plain, Locale language) throws Exception {
    this.folder = folder;
    served =
        threads.submit(
            () ->
                GlazServer.serve(
                    ANALYSIS,
                    folder.resolve(".cache"),
                    language,
                    Channels.newInputStream(up.source()),
                    Channels.newOutputStream(down.sink())));
    var launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(down.source()),
            Channels.newOutputStream(up.sink()),
            threads,
            UnaryOperator.identity());
    launcher.startListening();
    server = launcher.getRemoteProxy();
    documents = server.getTextDocumentService();
    var abilities = new ClientCapabilities();
    if (!plain) {
      abilities.setTextDocument(new TextDocumentClientCapabilities());
      abilities
          .getTextDocument()
          .setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
      var symbols = new DocumentSymbolCapabilities();
      symbols.setHierarchicalDocumentSymbolSupport(true);
      abilities.getTextDocument().setDocumentSymbol(symbols);
      var actions = new CodeActionCapabilities();
      actions.setCodeActionLiteralSupport(
          new CodeActionLiteralSupportCapabilities(
              new CodeActionKindCapabilities(List.of("quickfix"))));
      abilities.getTextDocument().setCodeAction(actions);
      abilities.setWorkspace(new WorkspaceClientCapabilities());
      abilities.getWorkspace().setInlayHint(new InlayHintWorkspaceCapabilities(true));
    }
    var params = new InitializeParams();
    params.setCapabilities(abilities);
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "study")));
    answer(server.initialize(params));
    server.initialized(new InitializedParams());
  }

  static <T> T answer(Future<T> request)
      throws InterruptedException, ExecutionException, TimeoutException {
    return request.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  TextDocumentIdentifier id(String name) {
    return new TextDocumentIdentifier(folder.resolve(name).toUri().toString());
  }

  TextDocumentIdentifier open(String name, String text) {
    documents.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem(id(name).getUri(), "glaz", ++version, text)));
    return id(name);
  }

  /** Without a range, it replaces the whole text. */
  void type(TextDocumentIdentifier file, Range range, String text) {
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(file.getUri(), ++version),
            List.of(new TextDocumentContentChangeEvent(range, text))));
  }

  synchronized List<Diagnostic> await(
      TextDocumentIdentifier file, Predicate<List<Diagnostic>> wanted) throws InterruptedException {
    await(
        () ->
            diagnostics.containsKey(file.getUri()) && wanted.test(diagnostics.get(file.getUri())));
    return diagnostics.get(file.getUri());
  }

  private synchronized void await(BooleanSupplier condition) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < end, "waited in vain, with " + diagnostics);
      wait(1000);
    }
  }

  /** Asks again at each refresh, until the hint on a line is as wanted. */
  InlayHint awaitHint(TextDocumentIdentifier file, int line, Predicate<String> wanted)
      throws Exception {
    while (true) {
      int before = refreshes();
      for (InlayHint hint :
          answer(
              documents.inlayHint(
                  new InlayHintParams(
                      file, new Range(new Position(line, 0), new Position(line, 999)))))) {
        if (wanted.test(hint.getLabel().getLeft())) {
          return hint;
        }
      }
      await(() -> refreshes > before);
    }
  }

  private synchronized int refreshes() {
    return refreshes;
  }

  @Override
  public synchronized void publishDiagnostics(PublishDiagnosticsParams params) {
    diagnostics.put(params.getUri(), params.getDiagnostics());
    notifyAll();
  }

  @Override
  public synchronized CompletableFuture<Void> refreshInlayHints() {
    refreshes++;
    notifyAll();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void telemetryEvent(Object event) {
    // The server sends none.
  }

  @Override
  public void showMessage(MessageParams message) {
    // The server sends none.
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {
    // The server sends none.
  }

  @Override
  public void close()
      throws IOException, InterruptedException, ExecutionException, TimeoutException {
    answer(server.shutdown());
    server.exit();
    assertTrue(answer(served));
    up.sink().close();
    down.sink().close();
    threads.shutdown();
  }
}
