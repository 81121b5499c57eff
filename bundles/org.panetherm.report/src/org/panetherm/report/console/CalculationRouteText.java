package org.panetherm.report.console;

import static org.panetherm.report.console.DeclarationWords.megapascals;
import static org.panetherm.report.console.DeclarationWords.place;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.panetherm.glazing.Material;
import org.panetherm.report.Page;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.report.internal.Quantities.ValueNameText;
import org.panetherm.stress.bipv.Absorption;
import org.panetherm.stress.bipv.Fittings;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.declaration.CalculationRoute;
import org.panetherm.stress.declaration.CalculationRoute.OnMesh;
import org.panetherm.stress.declaration.CalculationRoute.Study;
import org.panetherm.stress.declaration.Declaration;
import org.panetherm.stress.messages.MethodNameText;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Route II of a declaration, documented as the Thermobruch report asks in 18.2. */
public record CalculationRouteText(Declaration declaration, Page page) {
  /** A larger change with the last refinement gets a remark. */
  private static final double SETTLED = 0.02;

  private enum SecondRouteText implements Key {
    TITLE,
    CONDITIONS,
    TWO_READINGS,
    NO_LIMIT,
    MODEL,
    MATERIAL,
    SHADED_AREA,
    SUNLIT_AREAS,
    SMEARED,
    AIR,
    SUPPORTS,
    WITHOUT_FRAME,
    FITTINGS_LEFT_OUT,
    OWN_ABSORPTION,
    HIGHEST,
    LOWEST,
    PRINCIPAL,
    AT,
    EDGE,
    BOUNDARY_HIGHEST,
    BOUNDARY_LOWEST,
    BOUNDARY_PRINCIPAL,
    RESULTS,
    BACK,
    MIRRORED,
    MESH_STUDY,
    ACCURACY,
    MESH_PRINCIPAL,
    MESH_EDGE,
    MESH_BOUNDARY,
    LAST_CHANGE,
    UNSETTLED
  }

  private record Row(Key label, Function<OnMesh, Text> value) {}

  private record MeshRow(Study study, OnMesh mesh) {}

  public void write() {
    page.heading(SecondRouteText.TITLE.of())
        .paragraph(SecondRouteText.CONDITIONS.of())
        .gap()
        .bullets(model())
        .gap()
        .paragraph(SecondRouteText.TWO_READINGS.of())
        .gap();
    results();
    meshStudy();
    page.gap().paragraph(SecondRouteText.NO_LIMIT.of());
  }

  private List<Text> model() {
    PvModule module = declaration.module();
    Material glass = module.front().material();
    double opacity = module.absorber().opacity();
    List<Text> lines = new ArrayList<>();
    lines.add(SecondRouteText.MODEL.of(1000 * module.thickness()));
    lines.add(
        SecondRouteText.MATERIAL.of(
            glass.conductivity(),
            glass.elasticModulus().orElseThrow() / 1e9,
            glass.expansion().orElseThrow() * 1e6));
    lines.add(SecondRouteText.SHADED_AREA.of(DeclarationWords.shadow(declaration)));
    lines.add(
        Text.spaced(
            SecondRouteText.SUNLIT_AREAS.of(
                100 * Absorption.DRAFT.clear(),
                Declaration.IRRADIANCE,
                100 * Absorption.DRAFT.active()),
            opacity < 1 ? SecondRouteText.SMEARED.of(100 * opacity) : ""));
    lines.add(
        SecondRouteText.AIR.of(
            CalculationRoute.AIR_TEMPERATURE,
            CalculationRoute.SURFACE_COEFFICIENT,
            Declaration.EDGE_COEFFICIENT));
    lines.add(SecondRouteText.SUPPORTS.of());
    if (module.frame().isPresent()) {
      lines.add(SecondRouteText.WITHOUT_FRAME.of());
    }
    if (!module.fittings().equals(Fittings.NONE)) {
      lines.add(SecondRouteText.FITTINGS_LEFT_OUT.of());
    }
    if (!module.absorption().equals(Absorption.DRAFT)) {
      lines.add(SecondRouteText.OWN_ABSORPTION.of());
    }
    return lines;
  }

  private void results() {
    List<Row> rows =
        List.of(
            new Row(SecondRouteText.HIGHEST, mesh -> Figure.fixed(mesh.highestTemperature(), 1)),
            new Row(SecondRouteText.LOWEST, mesh -> Figure.fixed(mesh.lowestTemperature(), 1)),
            new Row(SecondRouteText.PRINCIPAL, mesh -> megapascals(mesh.principal().stress(), 1)),
            new Row(SecondRouteText.AT, mesh -> place(mesh.principal().place())),
            new Row(SecondRouteText.EDGE, mesh -> megapascals(mesh.edge().stress(), 1)),
            new Row(SecondRouteText.AT, mesh -> place(mesh.edge().place())),
            new Row(
                SecondRouteText.BOUNDARY_HIGHEST,
                mesh -> Figure.fixed(mesh.boundary().highestTemperature(), 1)),
            new Row(
                SecondRouteText.BOUNDARY_LOWEST,
                mesh -> Figure.fixed(mesh.boundary().lowestTemperature(), 1)),
            new Row(
                SecondRouteText.BOUNDARY_PRINCIPAL,
                mesh -> megapascals(mesh.boundary().principalStress(), 1)));
    Table table = new Table().key(SecondRouteText.RESULTS, rows, Row::label);
    for (Study study : declaration.byCalculation().studies()) {
      table.number(
          SecondRouteText.BACK.of(study.backCoefficient()),
          rows,
          row -> row.value.apply(study.finest()));
    }
    page.table(table).paragraph(SecondRouteText.MIRRORED.of()).gap();
  }

  private void meshStudy() {
    List<Study> studies = declaration.byCalculation().studies();
    List<MeshRow> rows =
        studies.stream()
            .flatMap(study -> study.meshes().stream().map(mesh -> new MeshRow(study, mesh)))
            .toList();
    page.table(
        new Table()
            .key(
                SecondRouteText.MESH_STUDY,
                rows,
                row -> SecondRouteText.BACK.of(row.study.backCoefficient()))
            .text(
                SecondRouteText.ACCURACY,
                rows,
                row -> MethodNameText.valueOf(row.mesh.accuracy().name()))
            .number(ValueNameText.ELEMENTS, rows, row -> row.mesh.elements())
            .number(
                Phrases.lines(HeadingText.HIGHEST, "°C"),
                rows,
                row -> Figure.fixed(row.mesh.highestTemperature(), 2))
            .number(
                SecondRouteText.MESH_PRINCIPAL,
                rows,
                row -> megapascals(row.mesh.principal().stress(), 2))
            .number(
                SecondRouteText.MESH_EDGE, rows, row -> megapascals(row.mesh.edge().stress(), 2))
            .number(
                SecondRouteText.MESH_BOUNDARY,
                rows,
                row -> megapascals(row.mesh.boundary().principalStress(), 2)));
    double change = studies.stream().mapToDouble(Study::lastChange).max().orElseThrow();
    page.paragraph(
        Text.spaced(
            SecondRouteText.LAST_CHANGE.of(Figure.fixed(100 * change, 1)),
            change > SETTLED ? SecondRouteText.UNSETTLED.of(100 * SETTLED) : ""));
  }
}
