package org.panetherm.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.panetherm.analysis.Analysis;

/** Serves the Language Server Protocol for .glaz files. */
public final class GlazServer {
  private GlazServer() {}

  /**
   * Serves one client until it exits or its input ends.
   *
   * @param cache a folder for copies of the library's files
   * @return false if the client exited without asking for a shutdown first
   */
  public static boolean serve(Analysis analysis, Path cache, InputStream in, OutputStream out) {
    var session = new Session(analysis, cache);
    var ended = new CompletableFuture<Boolean>();
    ExecutorService listening = Executors.newSingleThreadExecutor();
    try {
      Launcher<LanguageClient> launcher =
          LSPLauncher.createServerLauncher(
              new Server(session, ended), in, out, listening, UnaryOperator.identity());
      session.client.connect(launcher.getRemoteProxy());
      launcher.startListening();
      // Its turn comes when the input has ended.
      listening.execute(() -> ended.complete(true));
      return ended.join();
    } finally {
      session.end();
      listening.shutdown();
    }
  }
}
