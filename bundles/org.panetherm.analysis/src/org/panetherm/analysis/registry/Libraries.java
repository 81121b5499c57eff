package org.panetherm.analysis.registry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.analysis.plugin.Library;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Glaz;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.model.assembly.Definition;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.resistance.ResistanceRule;

/** Makes the library files from what is contributed. */
public final class Libraries {
  private Libraries() {}

  /** A file that gives each rule a definition to refer to. */
  public static LibraryFile ofRules(List<ResistanceRule> rules) {
    StringBuilder text = new StringBuilder();
    for (ResistanceRule rule : rules) {
      text.append(comment(rule.source()));
      for (Factor factor : rule.factors()) {
        text.append(comment(factor.name() + ": " + factor.meaning()));
      }
      String name = ValueConverters.written(rule.name());
      text.append("resistance " + name + " { formula " + name + " }\n\n");
    }
    return new LibraryFile("resistance.glaz", text.toString());
  }

  private static String comment(String text) {
    return "// " + text.replaceAll("\\R", " ") + "\n";
  }

  /**
   * Reads a contribution. One from a plugin must be free of mistakes, and take no name of the
   * earlier files.
   *
   * @throws CalculationException with a sentence that names the plugin
   */
  public static LibraryFile read(Extension<Library> extension, List<LibraryFile> earlier) {
    var file =
        new LibraryFile(
            extension.name(),
            extension.call(
                library -> {
                  try {
                    return library.text().replaceFirst("^\uFEFF", "");
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                }));
    if (!extension.origin().isBuiltIn()) {
      extension.require(
          file.name().matches("[\\w.-]+\\.glaz")
              && earlier.stream().noneMatch(one -> one.name().equals(file.name())),
          PluginText.INVALID_LIBRARY_NAME.of());
      check(extension, file, earlier);
    }
    return file;
  }

  private static void check(
      Extension<Library> extension, LibraryFile file, List<LibraryFile> earlier) {
    GlazResource parsed;
    try {
      parsed = new Glaz(earlier).load(Path.of(file.name()), path -> file.text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    extension.require(parsed.model().getImports().isEmpty(), PluginText.LIBRARY_IMPORTS.of());
    for (Finding finding : new Validation(parsed, List.of()).findings()) {
      extension.require(
          !finding.isError(), PluginText.LIBRARY_HAS_MISTAKE.of(finding.line(), finding.text()));
    }
    for (Definition own : parsed.model().getDefinitions()) {
      extension.require(
          parsed.sources().library().stream()
              .flatMap(other -> other.model().getDefinitions().stream())
              .noneMatch(
                  other -> other.eClass() == own.eClass() && other.getName().equals(own.getName())),
          PluginText.DEFINITION_TAKEN.of(own.getName()));
    }
  }
}
