package org.panetherm.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;

//@ ModulePageText
/** What the draft asks of a module beyond the edge stress: Thermobruch report, 18.2. */
record ModuleText(SubjectResult check) {
  private enum ModulePageText implements Key {}

  private record MeshRow(PaneResult glass, boolean coarse) {
    Text cell(Measure measure) {
      return governing(glass, coarse ? measure.onCoarseMesh() : measure);
    }
  }

  void write(Page page) {
    List<PaneResult> glasses = check.getPanes();
    page.table(new Table()
        .key(«ALL_CASES¦\nOver all cases¦\nÜber alle Fälle», glasses, Panes::name)
        .number(«HIGHEST¦Highest\ntemperature¦Höchste\nTemperatur», glasses, one -> highest(check, one, Measure.MAX_TEMPERATURE))
        .number(«PRINCIPAL¦Largest\nprincipal stress¦Größte\nHauptzugspannung», glasses, one -> highest(check, one, Measure.PRINCIPAL_STRESS)));
    page.table(new Table()
        .key(«BOUNDARY¦At the shadow's boundary,\nin the governing case¦An der Schattengrenze,\nim maßgebenden Fall», glasses, Panes::name)
        .number(«HIGHEST», glasses, atBoundary(Measure.MAX_TEMPERATURE))
        .number(«LOWEST¦Lowest\ntemperature¦Niedrigste\nTemperatur», glasses, atBoundary(Measure.MIN_TEMPERATURE))
        .number(«PRINCIPAL», glasses, atBoundary(Measure.PRINCIPAL_STRESS)));
    List<MeshRow> rows = glasses.stream().flatMap(glass -> Stream.of(new MeshRow(glass, true), new MeshRow(glass, false))).toList();
    page.table(new Table()
        .key(«MESH_STUDY¦Mesh study,\nin the governing case¦Netzstudie,\nim maßgebenden Fall», rows, row -> Panes.name(row.glass))
        .key(«MESH¦\nMesh¦\nNetz», rows, row -> row.coarse ? «COARSE¦coarse¦grob» : «FINE¦fine¦fein»)
        .number(Phrases.lines("", ValueNameText.ELEMENTS), rows, row -> row.cell(Measure.ELEMENTS))
        .number(«HIGHEST», rows, row -> row.cell(Measure.MAX_TEMPERATURE))
        .number(«PRINCIPAL», rows, row -> row.cell(Measure.PRINCIPAL_STRESS))
        .number(«EDGE¦Edge\nstress¦Kanten-\nspannung», rows, row -> row.cell(Measure.EDGE_STRESS)));
  }

  /** Over all cases of the method that governs. */
  static Text highest(SubjectResult check, PaneResult glass, Measure measure) {
    List<CaseResult> cases = Cases.byMethod(check).get(Panes.governing(glass, ResultText.METHOD));
    return Quantities.highest(cases, glass, measure.name());
  }

  private static Function<PaneResult, Text> atBoundary(Measure measure) {
    return glass -> governing(glass, measure.atShadowBoundary());
  }

  private static Text governing(PaneResult glass, Measure measure) {
    return Quantities.highest(List.of(glass.getGoverning()), glass, measure.name());
  }
}
