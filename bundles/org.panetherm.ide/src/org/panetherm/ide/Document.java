package org.panetherm.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.Analysis;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.TextReader;
import org.panetherm.ide.completion.Completion;
import org.panetherm.ide.completion.Vocabulary;
import org.panetherm.ide.fix.Fixes;
import org.panetherm.text.Refusal;

/**
 * One state of a file's text, and what an editor can ask about it. The text may have mistakes. Open
 * a new document after each change. It belongs to one thread at a time.
 */
public final class Document {
  private final Analysis analysis;
  private final Source source;
  private final Vocabulary vocabulary;
  private List<Finding> findings;

  private Document(Analysis analysis, GlazResource file) {
    this.analysis = analysis;
    source = Source.of(file);
    vocabulary = new Vocabulary(source, analysis.catalogue());
  }

  /**
   * Reads a file. The reader also supplies its imports, and the files that are searched for uses.
   *
   * @throws IOException with a sentence for the user
   */
  public static Document open(Analysis analysis, Path file, TextReader reader) throws IOException {
    return new Document(analysis, analysis.load(file, reader));
  }

  /**
   * Opens a file of the library, such as "gases.glaz". Other files are read from the disk.
   *
   * @throws IllegalArgumentException if the library has none of that name
   */
  public static Document ofLibrary(Analysis analysis, String fileName) {
    Path anchor = Path.of("empty").toAbsolutePath().normalize();
    try {
      return analysis
          .load(anchor, file -> file.equals(anchor) ? "" : TextReader.DISK.read(file))
          .sources()
          .library()
          .stream()
          .filter(file -> file.path().toString().equals(fileName))
          .findFirst()
          .map(file -> new Document(analysis, file))
          .orElseThrow(
              () -> new IllegalArgumentException("The library has no file " + fileName + "."));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public GlazResource resource() {
    return source.file();
  }

  public String text() {
    return source.text();
  }

  /** Returns the mistakes that need no calculation. Some may lie in imported files. */
  public List<Finding> findings() {
    if (findings == null) {
      findings = resource().isLibrary() ? List.of() : analysis.validate(resource());
    }
    return findings;
  }

  public List<Token> tokens() {
    return Colouring.tokens(resource().structure(), source.sketch());
  }

  public List<Symbol> outline() {
    return new Outline(source).symbols();
  }

  /** Returns the statements with a block, and the comments, that take several lines. */
  public List<Span> folds() {
    return new Outline(source).folds();
  }

  /** Returns the changes of white space that format the text; none if it has a syntax error. */
  public List<Edit> format() {
    return Formatting.edits(source);
  }

  /**
   * Returns what may be written at a caret and begins with what is typed there, the likeliest
   * first.
   */
  public List<Proposal> complete(int offset) {
    return Completion.at(source, vocabulary, offset);
  }

  public Optional<Hover> hover(int offset) {
    return new Hovers(source, vocabulary).at(offset);
  }

  /** Returns the ways to mend a finding in this file. One may edit an imported file. */
  public List<Fix> fixes(Finding finding) {
    return new Fixes(source, vocabulary).of(finding);
  }

  /** Returns where the name at an offset is defined, or the start of the file imported there. */
  public Optional<Location> definition(int offset) {
    return new Navigation(source).definition(offset);
  }

  /**
   * Returns the definition of the name at an offset, then its uses in its own file, this one and
   * those given.
   */
  public List<Location> references(int offset, Collection<Path> files) {
    return new Navigation(source).references(offset, files);
  }

  /** Returns the name that a rename at an offset would change, with its quotation marks. */
  public Span renameTarget(int offset) throws Refusal {
    return new Renaming(source).target(offset);
  }

  /** Returns the edits that rename a definition in its own file, this one and those given. */
  public List<Edit> rename(int offset, String newName, Collection<Path> files) throws Refusal {
    return new Renaming(source).edits(offset, newName, files);
  }

  /** Returns the innermost element around an offset, such as a pane; never a mere quantity. */
  public Optional<EObject> elementAt(int offset) {
    return source.elementAt(offset);
  }
}
