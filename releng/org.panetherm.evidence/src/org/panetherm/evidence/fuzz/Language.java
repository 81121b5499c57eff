package org.panetherm.evidence.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.panetherm.analysis.Analysis;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Glaz;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.TextReader;
import org.panetherm.dsl.syntax.Layout;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Structure;

/**
 * Parses, formats and validates texts from memory. Many share one parsed library, which would
 * otherwise take most of the time.
 */
final class Language implements TextReader {
  private static final int FILES_PER_LIBRARY = 100;

  private final Analysis analysis;
  private GlazResource last;
  private int count;
  private Path file;
  private String text;
  private DataFile data;

  Language(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Formatting must change only white space, and nothing the second time. */
  static boolean format(String text) {
    Structure structure = Glaz.structure(text);
    if (!structure.isWellFormed()) {
      return false;
    }
    String formatted = Layout.format(structure);
    Structure again = Glaz.structure(formatted);
    if (!words(again).equals(words(structure))) {
      throw new AssertionError("Formatting changes the words.");
    }
    if (!Layout.format(again).equals(formatted)) {
      throw new AssertionError("Formatting twice differs from formatting once.");
    }
    return true;
  }

  private static List<String> words(Structure structure) {
    return structure.lexemes().stream()
        .filter(lexeme -> lexeme.type() != Lexeme.Type.SPACE)
        .map(lexeme -> lexeme.text().stripTrailing())
        .toList();
  }

  /** Every data file that the text names has the given content. */
  boolean validate(String source, byte[] content) throws IOException {
    text = source;
    data = new DataFile(content);
    file = Path.of("input" + count, "a.glaz").toAbsolutePath();
    last =
        count++ % FILES_PER_LIBRARY == 0 || last == null
            ? analysis.load(file, this)
            : last.sources().open(file);
    List<Finding> findings = analysis.validate(last);
    findings.forEach(finding -> Fuzzer.requirePlain(finding.message()));
    return findings.stream().noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
  }

  @Override
  public String read(Path path) throws IOException {
    if (!path.equals(file)) {
      throw new IOException("There is no such file.");
    }
    return text;
  }

  @Override
  public DataFile readData(Path path) {
    return data;
  }
}
