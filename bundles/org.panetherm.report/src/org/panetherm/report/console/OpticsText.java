package org.panetherm.report.console;

import java.util.List;
import java.util.function.Function;
import org.panetherm.analysis.glazing.OpticalDataText;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Page;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The EN 410 values of those glazings that have optical data, as a text table. */
final class OpticsText {
  private enum SolarPageText implements Key {
    TITLE,
    SECONDARY,
    SUN_PASSED,
    SUN_REFLECTED,
    LIGHT_PASSED,
    LIGHT_REFLECTED,
    ABSORBED,
    BROADBAND
  }

  private OpticsText() {}

  static void write(Page page, List<SubjectResult> glazings) {
    List<CaseResult> rows =
        glazings.stream()
            .flatMap(glazing -> Cases.having(glazing, "g_value").stream())
            .filter(row -> row.getMethod().equals(Cases.OPTICS))
            .toList();
    if (rows.isEmpty()) {
      return;
    }
    page.heading(SolarPageText.TITLE.of()).gap();
    page.table(
        new Table()
            .key(HeadingText.GLAZING, rows, row -> UValueText.subject(row).getName())
            .number("g", rows, percent("g_value"))
            .number(SolarPageText.SECONDARY, rows, percent("secondary_heat_transfer"))
            .number(SolarPageText.SUN_PASSED, rows, percent("solar_transmittance"))
            .number(SolarPageText.SUN_REFLECTED, rows, percent("solar_reflectance"))
            .number(SolarPageText.LIGHT_PASSED, rows, percent("light_transmittance"))
            .number(SolarPageText.LIGHT_REFLECTED, rows, percent("light_reflectance"))
            .text(SolarPageText.ABSORBED, rows, percent("absorptance")));
    List<String> rough =
        rows.stream()
            .map(UValueText::subject)
            .filter(
                glazing ->
                    ResultText.ASSUMPTIONS.allOf(glazing).stream()
                        .anyMatch(text -> text.has(OpticalDataText.BROADBAND)))
            .map(SubjectResult::getName)
            .toList();
    if (!rough.isEmpty()) {
      page.bullets(List.of(SolarPageText.BROADBAND.of(rough)));
    }
  }

  private static Function<CaseResult, Text> percent(String quantity) {
    return row ->
        Cases.values(List.of(row), quantity)
            .map(value -> Figure.fixed(100 * value.getNumber(), 1))
            .reduce((a, b) -> Text.spaced(a, "/", b))
            .orElse(Text.EMPTY);
  }
}
