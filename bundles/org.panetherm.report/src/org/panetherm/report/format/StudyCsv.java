package org.panetherm.report.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.analysis.StudyRows;
import org.panetherm.analysis.study.StudyReservations;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariantPane;
import org.panetherm.model.results.VariedInput;
import org.panetherm.report.Numbers;
import org.panetherm.report.StudySentences;
import org.panetherm.report.console.Words;
import org.panetherm.stress.Reservation;

/**
 * The table of studies for a spreadsheet: a column for each input, a row for each pane of a
 * variant.
 */
public final class StudyCsv {
  private static final List<String> RESULTS =
      List.of(
          "part",
          "edge_stress",
          "design_strength",
          "utilisation",
          "verdict",
          "governing_method",
          "governing_facing",
          "governing_situation",
          "error",
          "reservations",
          "reservation_codes",
          "reservation_reasons");

  private StudyCsv() {}

  public static void write(List<StudyResult> studies, OutputStream out) throws IOException {
    List<String> inputs =
        studies.stream()
            .flatMap(study -> study.getInputs().stream())
            .map(input -> StudySentences.withUnit(input).english())
            .distinct()
            .toList();
    var csv = new CsvWriter(out);
    row(csv, "study", inputs.stream().map(StudyCsv::text).toList(), RESULTS);
    for (StudyResult study : studies) {
      for (Variant variant : study.getVariants()) {
        List<String> values = new ArrayList<>(Collections.nCopies(inputs.size(), ""));
        for (VariedInput input : study.getInputs()) {
          values.set(
              inputs.indexOf(StudySentences.withUnit(input).english()),
              input.getNumbers().isEmpty()
                  ? text(StudyRows.value(variant, input))
                  : StudySentences.exact(StudyRows.number(variant, input)).english());
        }
        for (VariantPane pane : variant.getPanes()) {
          row(
              csv,
              study.getName(),
              values,
              Stream.concat(cells(pane).stream(), reservations(variant).stream()).toList());
        }
        if (variant.getPanes().isEmpty()) {
          List<String> cells = new ArrayList<>(Collections.nCopies(RESULTS.size(), ""));
          cells.set(RESULTS.indexOf("error"), text(String.join(" ", variant.getErrors())));
          row(csv, study.getName(), values, cells);
        }
      }
    }
    csv.flush();
  }

  private static List<String> cells(VariantPane pane) {
    Optional<Assessment> verdict = Optional.ofNullable(pane.getVerdict());
    return List.of(
        pane.getPart(),
        Numbers.significant(pane.getStress()),
        verdict.map(Assessment::getDesignStrength).map(Numbers::significant).orElse(""),
        verdict.map(Numbers::utilisation).map(Numbers::significant).orElse(""),
        verdict.map(Assessment::isPassed).map(passed -> passed ? "passes" : "fails").orElse(""),
        text(pane.getMethod()),
        text(pane.getFacing()),
        text(pane.getSituation()),
        "");
  }

  private static List<String> reservations(Variant variant) {
    var all = StudyReservations.of(variant);
    return List.of(
        StudyRows.passes(variant).isPresent() ? Integer.toString(all.size()) : "",
        text(String.join(" ", all.stream().map(Reservation::code).distinct().toList())),
        text(String.join(" ", all.stream().map(one -> one.reason().english()).toList())));
  }

  private static void row(CsvWriter csv, String study, List<String> values, List<String> cells)
      throws IOException {
    csv.row(
        Stream.of(List.of(text(study)), values, cells)
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  /** A spreadsheet would take a text that begins like a formula for one. */
  private static String text(String text) {
    String plain = Words.orEmpty(text);
    return plain.matches("(?s)\\s*[=+\\-@].*") ? "'" + plain : plain;
  }
}
