package org.panetherm.dsl;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.dsl.names.Sources;

/** The entry to the language. Safe for several threads: each load has a model of its own. */
public final class Glaz {
  private static final Injector INJECTOR =
      new GlazStandaloneSetup().createInjectorAndDoEMFRegistration();

  private final List<LibraryFile> library;

  public Glaz(List<LibraryFile> library) {
    this.library = List.copyOf(library);
  }

  /**
   * Parses a file. Its imports and the library are read when a name is first looked up.
   *
   * @throws IOException with a sentence for the user
   */
  public GlazResource load(Path file, TextReader reader) throws IOException {
    return new Sources(() -> INJECTOR.getInstance(GlazResource.class), reader, library).open(file);
  }
}
