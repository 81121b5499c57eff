package org.panetherm.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.panetherm.analysis.Analysis;

/** Serves the Language Server Protocol for .glaz files. */
public final class GlazServer {
  private GlazServer() {}

  /**
   * Serves one client until it exits, its process ends, or its input does.
   *
   * @param language of diagnostics, fixes, hovers and hints
   * @param cache a folder for copies of the library's files
   * @return false if the client exited or died without asking for a shutdown first
   */
  public static boolean serve(
      Analysis analysis, Path cache, Locale language, InputStream in, OutputStream out) {
    var session = new Session(analysis, cache, language);
    try {
      return new Connection(session, out).serve(in);
    } finally {
      session.end();
    }
  }
}
