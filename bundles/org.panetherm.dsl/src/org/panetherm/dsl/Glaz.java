package org.panetherm.dsl;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.dsl.names.LibraryIndex;
import org.panetherm.dsl.names.Sources;
import org.panetherm.dsl.syntax.Structure;

/** The entry to the language. Safe for several threads: each load has a model of its own. */
public final class Glaz {
  private static final Injector INJECTOR = start();

  private final LibraryIndex library;

  public Glaz(List<LibraryFile> library) {
    this.library = new LibraryIndex(library);
  }

  /** All threads share the grammar, so its references are resolved here, on one. */
  private static Injector start() {
    Metamodels.start();
    Injector injector = new GlazStandaloneSetup().createInjectorAndDoEMFRegistration();
    EcoreUtil.resolveAll(injector.getInstance(IGrammarAccess.class).getGrammar());
    return injector;
  }

  /**
   * Follows the grammar over a text without building a model, which is much quicker than loading.
   */
  public static Structure structure(String text) {
    return new Structure(text, INJECTOR.getInstance(IGrammarAccess.class).getGrammar());
  }

  /** Returns an empty resource, as a resource factory needs it. */
  public static GlazResource newResource() {
    return INJECTOR.getInstance(GlazResource.class);
  }

  /**
   * Parses a file. Its imports and the library are read when a name is first looked up.
   *
   * @throws IOException with a sentence for the user
   */
  public GlazResource load(Path file, TextReader reader) throws IOException {
    return new Sources(Glaz::newResource, reader, library).open(file);
  }
}
