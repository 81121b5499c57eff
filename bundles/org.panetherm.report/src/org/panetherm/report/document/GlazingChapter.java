package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.panetherm.model.InputText;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PartKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Inputs;
import org.panetherm.report.internal.Quantities;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The test report of EN 673:2011, clause 10, and the values of EN 410. */
record GlazingChapter(Manuscript text, SubjectResult glazing) {
  private static final String CONDUCTANCE = "W/(m²\u00a0K)";
  private static final int SECTION_HEIGHT = 300;
  private static final Set<String> MAIN = Set.of("declared_u_value", "rounded_u_value", "g_value");
  private static final List<String> SHARES =
      List.of(
          "g_value",
          "solar_transmittance",
          "solar_reflectance",
          "solar_reflectance_inside",
          "secondary_heat_transfer",
          "light_transmittance",
          "light_reflectance",
          "light_reflectance_inside");

  private enum TestReportText implements Key {
    TITLE,
    IDENTIFICATION,
    BUILD_UP,
    THICKNESS,
    TILT,
    UPRIGHT,
    CONDITIONS,
    OF_DESIGNS,
    NO_OTHERS,
    EMISSIVITIES,
    CORRECTED,
    SECTION,
    LAYERS,
    RESULTS,
    GAP_CONDUCTANCE,
    GAP_DIFFERENCE,
    DECLARED,
    DESIGN,
    ABSORPTANCE,
    OPTICS,
    AS_FAR_AS_KNOWN,
    VALUE,
    UNIT
  }

  /** A row of results, of the whole glazing or of one of its parts. */
  private record Line(Text name, Text figure, String unit, boolean main) {}

  void write() {
    List<CaseResult> thermal = cases("EN 673");
    text.chapter(TestReportText.TITLE.of(glazing.getName()));
    text.section(TestReportText.IDENTIFICATION);
    double thickness =
        Inputs.numbers(glazing.getInputs(), InputText.THICKNESS, InputText.WIDTH)
            .reduce(0.0, Double::sum);
    text.facts(
        "",
        List.of(
            Map.entry(TestReportText.BUILD_UP, ResultText.TITLE.of(glazing)),
            Map.entry(TestReportText.THICKNESS, Text.spaced(thickness, "mm")),
            Map.entry(TestReportText.TILT, TestReportText.UPRIGHT),
            Map.entry(
                TestReportText.CONDITIONS,
                thermal.size() > 1 ? TestReportText.OF_DESIGNS : TestReportText.NO_OTHERS),
            Map.entry(TestReportText.EMISSIVITIES, TestReportText.CORRECTED)));
    new InputTable(text).compact(glazing.getInputs());
    text.section(TestReportText.SECTION);
    text.figure(
        TestReportText.LAYERS,
        Drawings.section(glazing, Manuscript.WIDTH, SECTION_HEIGHT, text.language));
    text.section(TestReportText.RESULTS);
    thermal.forEach(this::heat);
    cases(Cases.OPTICS).forEach(this::optics);
    text.remarks(glazing);
  }

  private void heat(CaseResult result) {
    List<Line> lines =
        new ArrayList<>(
            List.of(
                whole(result, "declared_u_value", 1, CONDUCTANCE),
                whole(result, "u_value", 3, CONDUCTANCE),
                whole(result, "rounded_u_value", 1, CONDUCTANCE),
                whole(result, "design_u_value", 3, CONDUCTANCE),
                whole(result, "total_conductance", 3, CONDUCTANCE),
                whole(result, "outside_coefficient", 1, CONDUCTANCE),
                whole(result, "inside_coefficient", 1, CONDUCTANCE)));
    for (Value resistance : Cases.values(List.of(result), "resistance").toList()) {
      var gap = ResultPart.of(resistance);
      if (gap.kind() == PartKind.GAP) {
        // The results hold a gap's resistance, and the standard asks for its conductance.
        lines.add(
            new Line(
                TestReportText.GAP_CONDUCTANCE.of(gap.text()),
                Figure.fixed(1 / resistance.getNumber(), 3),
                CONDUCTANCE,
                false));
        lines.add(
            new Line(
                TestReportText.GAP_DIFFERENCE.of(gap.text()),
                Cases.number(result, gap, "temperature_difference", 1),
                "K",
                false));
      }
    }
    Text design = ResultText.SITUATION.of(result);
    table(
        design.equals(Text.EMPTY) ? TestReportText.DECLARED : TestReportText.DESIGN.of(design),
        lines);
  }

  private void optics(CaseResult result) {
    List<Line> lines = new ArrayList<>();
    SHARES.forEach(share -> lines.add(whole(result, share, 3, "")));
    for (ResultPart pane : Cases.parts(result)) {
      lines.add(
          new Line(
              TestReportText.ABSORPTANCE.of(pane.text()),
              Cases.number(result, pane, "absorptance", 3),
              "",
              false));
    }
    text.section(TestReportText.OPTICS);
    table(TestReportText.AS_FAR_AS_KNOWN, lines);
  }

  private static Line whole(CaseResult result, String quantity, int decimals, String unit) {
    return new Line(
        Quantities.name(quantity),
        Cases.number(result, quantity, decimals),
        unit,
        MAIN.contains(quantity));
  }

  private void table(Object caption, List<Line> lines) {
    text.table(
        caption,
        text.grid(lines.stream().filter(line -> !line.figure.equals(Text.EMPTY)).toList())
            .text(HeadingText.QUANTITY, Line::name)
            .bold(TestReportText.VALUE, Line::figure, Line::main)
            .label(TestReportText.UNIT, Line::unit));
  }

  private List<CaseResult> cases(String standard) {
    return glazing.getCases().stream()
        .filter(result -> result.getMethod().equals(standard))
        .toList();
  }
}
