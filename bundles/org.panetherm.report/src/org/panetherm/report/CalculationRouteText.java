package org.panetherm.report;

import static org.panetherm.report.DeclarationWords.celsius;
import static org.panetherm.report.DeclarationWords.coefficient;
import static org.panetherm.report.DeclarationWords.millimetres;
import static org.panetherm.report.DeclarationWords.percent;
import static org.panetherm.report.DeclarationWords.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.panetherm.glazing.Material;
import org.panetherm.stress.bipv.Absorption;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.declaration.CalculationRoute;
import org.panetherm.stress.declaration.CalculationRoute.OnMesh;
import org.panetherm.stress.declaration.CalculationRoute.Study;
import org.panetherm.stress.declaration.Declaration;

/** Route II of a declaration, documented as the Thermobruch report asks in 18.2. */
record CalculationRouteText(Declaration declaration, Page page) {
  /** A larger change with the last refinement gets a remark. */
  private static final double SETTLED = 0.02;

  private record Row(String label, Function<OnMesh, String> value) {}

  private record MeshRow(Study study, OnMesh mesh) {}

  void write() {
    page.heading("Route II: by calculation")
        .paragraph("The conditions are the draft's own, whatever the file's checks set.")
        .gap()
        .bullets(model())
        .gap()
        .paragraph(
            "The draft gives one coefficient for the glass surface, and does not say whether it holds for the back too. Its words suggest so. But the report's worked example (chapter 19) is met only with the lower value at the back, which the draft's chamber test also prescribes. Both readings follow.")
        .gap();
    results();
    meshStudy();
    page.gap()
        .paragraph(
            "The draft gives no limit for these values, so they neither pass nor fail. For a verdict at a site, write a check with 'resistance'.");
  }

  private List<String> model() {
    PvModule module = declaration.module();
    Material glass = module.front().material();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Model: a 2D plate of the module's size and its whole thickness of "
                    + millimetres(module.thickness())
                    + " mm, by finite elements. Its steady temperatures load it in plane stress, on the same mesh and without steps.",
                "Material: that of the front glass, with a conductivity of "
                    + Numbers.compact(glass.conductivity())
                    + " W/(m K), an elastic modulus of "
                    + Numbers.compact(glass.elasticModulus().orElseThrow() / 1e9)
                    + " GPa and an expansion of "
                    + Numbers.compact(glass.expansion().orElseThrow() * 1e6)
                    + "e-6/K.",
                "Area 1, the double-diagonal shadow, gets no irradiance: "
                    + DeclarationWords.shadow(declaration)
                    + ".",
                "Area 2, beside the cells, absorbs "
                    + percent(Absorption.DRAFT.clear())
                    + " of "
                    + DeclarationWords.irradiance()
                    + ". Area 3, the cells in open circuit, absorbs "
                    + percent(Absorption.DRAFT.active())
                    + "."
                    + (module.absorber().opacity() < 1
                        ? " The film's clear lines are smeared: "
                            + percent(module.absorber().opacity())
                            + " of it counts as area 3."
                        : ""),
                "Air: "
                    + celsius(CalculationRoute.AIR_TEMPERATURE)
                    + " all round, with "
                    + coefficient(CalculationRoute.SURFACE_COEFFICIENT)
                    + " at the front and "
                    + coefficient(Declaration.EDGE_COEFFICIENT)
                    + " at the edges.",
                "Supports: the draft holds one corner in both directions, and its neighbour along the long edge across that edge. They take no force, so the plate expands freely. One half is calculated, held at its line of symmetry and at one corner, which gives the same stresses."));
    if (module.frame().isPresent()) {
      lines.add(
          "The draft's plate leaves out the module's frame, which can cool the edge and raise its stress (Thermobruch report, 13.2). A check with a 3D method includes it.");
    }
    if (!module.absorption().equals(Absorption.DRAFT)) {
      lines.add("The module's own absorptances and efficiency are not used here.");
    }
    return lines;
  }

  private void results() {
    List<Row> rows =
        List.of(
            new Row("Highest temperature, °C", mesh -> Numbers.fixed(mesh.highestTemperature(), 1)),
            new Row("Lowest temperature, °C", mesh -> Numbers.fixed(mesh.lowestTemperature(), 1)),
            new Row("First principal stress, MPa", mesh -> stress(mesh.principal().stress(), 1)),
            new Row("  at", mesh -> place(mesh.principal().place())),
            new Row("Edge stress, MPa", mesh -> stress(mesh.edge().stress(), 1)),
            new Row("  at", mesh -> place(mesh.edge().place())),
            new Row(
                "Shadow's boundary: highest temperature, °C",
                mesh -> Numbers.fixed(mesh.boundary().highestTemperature(), 1)),
            new Row(
                "Shadow's boundary: lowest temperature, °C",
                mesh -> Numbers.fixed(mesh.boundary().lowestTemperature(), 1)),
            new Row(
                "Shadow's boundary: first principal stress, MPa",
                mesh -> stress(mesh.boundary().principalStress(), 1)));
    Table table = new Table().key("Results on the finest mesh", rows, Row::label);
    for (Study study : declaration.byCalculation().studies()) {
      table.number(
          "Back " + coefficient(study.backCoefficient()),
          rows,
          row -> row.value.apply(study.finest()));
    }
    page.table(table)
        .paragraph(
            "The results mirror about the line where the shadows meet. The boundary's values are the extremes of the elements that it touches.")
        .gap();
  }

  private void meshStudy() {
    List<Study> studies = declaration.byCalculation().studies();
    List<MeshRow> rows =
        studies.stream()
            .flatMap(study -> study.meshes().stream().map(mesh -> new MeshRow(study, mesh)))
            .toList();
    page.table(
        new Table()
            .key("Mesh study", rows, row -> "Back " + coefficient(row.study.backCoefficient()))
            .text("Accuracy", rows, row -> row.mesh.accuracy().name().toLowerCase(Locale.ROOT))
            .number("Elements", rows, row -> Integer.toString(row.mesh.elements()))
            .number("Highest\n°C", rows, row -> Numbers.fixed(row.mesh.highestTemperature(), 2))
            .number("Principal\nMPa", rows, row -> stress(row.mesh.principal().stress(), 2))
            .number("Edge\nMPa", rows, row -> stress(row.mesh.edge().stress(), 2))
            .number(
                "Boundary\nMPa", rows, row -> stress(row.mesh.boundary().principalStress(), 2)));
    double change = studies.stream().mapToDouble(Study::lastChange).max().orElseThrow();
    page.paragraph(
        "The last refinement changes the first principal stress by up to "
            + Numbers.fixed(100 * change, 1)
            + " %."
            + (change > SETTLED
                ? " That is more than "
                    + percent(SETTLED)
                    + ": the stress has not settled, so allow for it."
                : ""));
  }

  private static String stress(double pascals, int decimals) {
    return Numbers.fixed(pascals / 1e6, decimals);
  }
}
