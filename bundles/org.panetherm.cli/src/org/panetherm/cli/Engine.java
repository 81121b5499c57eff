package org.panetherm.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Declared;
import org.panetherm.analysis.ExportChoice;
import org.panetherm.analysis.Exported;
import org.panetherm.analysis.Formatted;
import org.panetherm.analysis.Outcome;
import org.panetherm.dsl.TextReader;

/** What the commands ask of the analysis. */
record Engine(
    Function<Path, Outcome> check,
    Function<Path, Formatted> format,
    BiFunction<Path, ExportChoice, Exported> export,
    Function<Path, Declared> declare) {
  static Engine of(Analysis analysis, Locale language) {
    return new Engine(
        file ->
            ProgressLine.during(
                file, language, progress -> analysis.check(file, TextReader.DISK, progress)),
        analysis::format,
        (file, choice) ->
            ProgressLine.during(
                file, language, progress -> analysis.export(file, choice, progress)),
        file ->
            ProgressLine.during(
                file, language, progress -> analysis.declare(file, TextReader.DISK, progress)));
  }
}
