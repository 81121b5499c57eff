package org.panetherm.report;

import java.util.List;
import java.util.stream.Collectors;
import org.panetherm.analysis.input.OpticsRemarks;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;

//@ SolarPageText
/** The EN 410 values of those glazings that have optical data, as a text table. */
final class OpticsText {
  private enum SolarPageText implements Key {}

  private OpticsText() {}

  static void write(Page page, List<SubjectResult> glazings) {
    List<CaseResult> rows = glazings.stream().flatMap(glazing -> Cases.having(glazing, "g_value").stream()).filter(row -> row.getMethod().equals(Cases.OPTICS)).toList();
    if (rows.isEmpty()) {
      return;
    }
    page.heading(«TITLE¦Sun and light by EN 410, in %¦Strahlung und Licht nach EN 410, in %».of()).gap();
    page.table(new Table()
        .key(HeadingText.GLAZING, rows, row -> UValueText.subject(row).getName())
        .number("g", rows, percent("g_value"))
        .number(«SECONDARY¦Secondary\nheat¦Sekundäre\nWärme», rows, percent("secondary_heat_transfer"))
        .number(«SUN_PASSED¦Sun\npassed¦Strahlung\nTransm.», rows, percent("solar_transmittance"))
        .number(«SUN_REFLECTED¦Sun\nreflected¦Strahlung\nReflexion», rows, percent("solar_reflectance"))
        .number(«LIGHT_PASSED¦Light\npassed¦Licht\nTransm.», rows, percent("light_transmittance"))
        .number(«LIGHT_REFLECTED¦Light\nreflected¦Licht\nReflexion», rows, percent("light_reflectance"))
        .text(«ABSORBED¦Sun absorbed,\npane by pane¦Absorption\nje Scheibe», rows, percent("absorptance")));
    List<String> rough = rows.stream().map(UValueText::subject)
        .filter(glazing -> ResultText.ASSUMPTIONS.allOf(glazing).stream().anyMatch(text -> text.english().startsWith(OpticsRemarks.BROADBAND)))
        .map(SubjectResult::getName).toList();
    if (!rough.isEmpty()) {
      page.bullets(List.of(«BROADBAND¦Less exact, because of broadband values: {0}.¦Weniger genau wegen Breitbandwerten: {0}.».of(rough)));
    }
  }

  private static Function<CaseResult, Text> percent(String quantity) {
    return row -> Cases.values(List.of(row), quantity).map(value -> Figure.fixed(100 * value.getNumber(), 1)).reduce((a, b) -> Text.spaced(a, "/", b)).orElse(Text.EMPTY);
  }
}
