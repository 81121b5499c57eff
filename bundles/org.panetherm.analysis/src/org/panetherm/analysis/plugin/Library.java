package org.panetherm.analysis.plugin;

import java.io.IOException;

/**
 * Definitions in the language that every file sees, at the extension point {@code
 * org.panetherm.analysis.libraries}. They cannot import, and cannot take a name of another library.
 */
public interface Library {
  /** A bare file name that ends in .glaz, unique among libraries. */
  String name();

  /** The text, which is asked for once. */
  String text() throws IOException;
}
