package org.panetherm.dsl;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.dsl.names.LibraryIndex;
import org.panetherm.dsl.names.Sources;
import org.panetherm.dsl.services.GlazGrammarAccess;
import org.panetherm.dsl.syntax.Structure;

/** The entry to the language. Safe for several threads: each load has a model of its own. */
public final class Glaz {
  static final String NAME = "org.panetherm.dsl.Glaz";
  static final GlazGrammarAccess GRAMMAR = readGrammar();

  /** Apart, since loading and checking a file do without it. */
  private static final class Started {
    static final Injector INJECTOR = new GlazStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  private final LibraryIndex library;

  public Glaz(List<LibraryFile> library) {
    this.library = new LibraryIndex(library);
  }

  /** All threads share the grammar, so its references are resolved here, on one. */
  private static GlazGrammarAccess readGrammar() {
    Metamodels.start();
    XtextPackage.eINSTANCE.eClass();
    var resources = new XtextResourceSet();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    var provider = new GrammarProvider(NAME, () -> resources);
    provider.setClassLoader(Glaz.class.getClassLoader());
    var access = new GlazGrammarAccess(provider);
    EcoreUtil.resolveAll(access.getGrammar());
    return access;
  }

  static Injector injector() {
    return Started.INJECTOR;
  }

  /**
   * Follows the grammar over a text without building a model, which is much quicker than loading.
   */
  public static Structure structure(String text) {
    return new Structure(text, GRAMMAR.getGrammar());
  }

  /** Returns an empty resource, as a resource factory needs it. */
  public static GlazResource newResource() {
    return injector().getInstance(GlazResource.class);
  }

  /**
   * Parses a file. Its imports and the library are read when a name is first looked up.
   *
   * @throws IOException with a sentence for the user
   */
  public GlazResource load(Path file, TextReader reader) throws IOException {
    return new Sources(QuickResource::new, reader, library).open(file);
  }
}
