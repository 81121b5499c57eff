package org.panetherm.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.panetherm.analysis.glazing.SpectrumFiles;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Glaz;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.SourceText;
import org.panetherm.dsl.TextReader;
import org.panetherm.dsl.syntax.Layout;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Progress;
import org.panetherm.text.Text;

/**
 * The one way from a .glaz file to its results. Bad input gives findings, never an exception. Calls
 * are safe from several threads.
 */
public final class Analysis {
  private final Catalogue catalogue;
  private final Glaz language;

  private Analysis(Catalogue catalogue) {
    this.catalogue = catalogue;
    language = new Glaz(catalogue.library());
  }

  /** Returns an analysis with what these plugins contribute. */
  public static Analysis with(Extensions extensions) {
    return new Analysis(new Catalogue(extensions));
  }

  /**
   * Returns an analysis with what is built in, and the plugins that are installed or on the class
   * path.
   */
  public static Analysis create() {
    return new Analysis(Catalogue.builtIn());
  }

  /** Calculates every glazing and check of a file that is free of errors. */
  public Outcome check(Path file) {
    return check(file, TextReader.DISK, Progress.NONE);
  }

  /**
   * Calculates a file whose text, and that of its imports, the reader supplies.
   *
   * @param progress hears of work that sums to 1 for the file
   * @throws java.util.concurrent.CancellationException if the progress is cancelled
   */
  public Outcome check(Path file, TextReader reader, Progress progress) {
    return check(file, reader, StoredResults.NONE, progress);
  }

  /** The same, but takes over those earlier results whose inputs are unchanged. */
  public Outcome check(Path file, TextReader reader, StoredResults earlier, Progress progress) {
    return check(file, reader, earlier, progress, check -> {});
  }

  /**
   * The same, and hands over each newly calculated check at once, so that cancelling loses none.
   */
  public Outcome check(
      Path file,
      TextReader reader,
      StoredResults earlier,
      Progress progress,
      Consumer<SubjectResult> calculated) {
    try {
      var log = new InputLog(reader);
      Outcome outcome =
          new FileRun(load(file, log), catalogue)
              .calculate(file, earlier, false, progress, calculated);
      return new Outcome(file, outcome.results(), outcome.findings(), log.files());
    } catch (IOException e) {
      return new Outcome(file, ResultsFactory.eINSTANCE.createFileResult(), unreadable(file, e));
    }
  }

  /**
   * Calculates one case of a 2D or 3D method, and keeps its model. The file must be free of errors.
   */
  public Exported export(Path file, ExportChoice choice, Progress progress) {
    var log = new InputLog(TextReader.DISK);
    try {
      return new ExportRun(load(file, log), catalogue, choice, progress).export(log.files());
    } catch (IOException e) {
      return Exported.failed(unreadable(file, e));
    }
  }

  /**
   * Works out the declaration of performance of each module that a file defines or that its checks
   * use. The arguments are those of {@link #check(Path, TextReader, Progress)}.
   */
  public Declared declare(Path file, TextReader reader, Progress progress) {
    try {
      return new DeclarationRun(load(file, reader), catalogue).declare(progress);
    } catch (IOException e) {
      return new Declared(List.of(), unreadable(file, e));
    }
  }

  /**
   * Parses a file. The model belongs to one thread at a time.
   *
   * @throws IOException with a sentence for the user
   */
  public GlazResource load(Path file, TextReader reader) throws IOException {
    return SpectrumFiles.attach(language.load(file, reader), catalogue);
  }

  /** The mistakes that can be found without calculating. */
  public List<Finding> validate(GlazResource file) {
    return new FileRun(file, catalogue).findings();
  }

  /**
   * Calculates what is quick enough to follow typing, once for each loaded file. A check with a 2D
   * or 3D method gives its earlier result if that still holds, else a partial one from its other
   * methods, or none.
   */
  public Outcome preview(GlazResource file, StoredResults earlier) {
    return new FileRun(file, catalogue)
        .calculate(file.path(), earlier, true, Progress.NONE, check -> {});
  }

  /** The methods, rules and library files that a file can name. */
  public Catalogue catalogue() {
    return catalogue;
  }

  /** Formats a file, without writing it. */
  public Formatted format(Path file) {
    try {
      SourceText source = SourceText.read(file);
      GlazResource resource = language.load(file, path -> source.text());
      if (!resource.structure().isWellFormed()) {
        return new Formatted(
            source.encode(source.text()), false, Validation.syntaxErrors(resource));
      }
      String text = Layout.format(resource.structure());
      return new Formatted(source.encode(text), !text.equals(source.text()), List.of());
    } catch (IOException e) {
      return new Formatted(new byte[0], false, unreadable(file, e));
    }
  }

  private static List<Finding> unreadable(Path file, IOException cause) {
    return List.of(Finding.unreadable(file.toAbsolutePath().normalize(), Text.of(cause)));
  }
}
