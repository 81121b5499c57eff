package org.panetherm.report.console;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Page;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Phrases;
import org.panetherm.report.internal.Quantities;
import org.panetherm.report.internal.Quantities.ValueNameText;
import org.panetherm.stress.Measure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** What the draft asks of a module beyond the edge stress: Thermobruch report, 18.2. */
record ModuleText(SubjectResult check) {
  private enum ModulePageText implements Key {
    ALL_CASES,
    HIGHEST,
    PRINCIPAL,
    BOUNDARY,
    LOWEST,
    MESH_STUDY,
    MESH,
    COARSE,
    FINE,
    EDGE
  }

  private record MeshRow(PaneResult glass, boolean coarse) {
    Text cell(Measure measure) {
      return governing(glass, coarse ? measure.onCoarseMesh() : measure);
    }
  }

  void write(Page page) {
    List<PaneResult> glasses = check.getPanes();
    page.table(
        new Table()
            .key(ModulePageText.ALL_CASES, glasses, Panes::name)
            .number(
                ModulePageText.HIGHEST,
                glasses,
                one -> highest(check, one, Measure.MAX_TEMPERATURE))
            .number(
                ModulePageText.PRINCIPAL,
                glasses,
                one -> highest(check, one, Measure.PRINCIPAL_STRESS)));
    page.table(
        new Table()
            .key(ModulePageText.BOUNDARY, glasses, Panes::name)
            .number(ModulePageText.HIGHEST, glasses, atBoundary(Measure.MAX_TEMPERATURE))
            .number(ModulePageText.LOWEST, glasses, atBoundary(Measure.MIN_TEMPERATURE))
            .number(ModulePageText.PRINCIPAL, glasses, atBoundary(Measure.PRINCIPAL_STRESS)));
    List<MeshRow> rows =
        glasses.stream()
            .flatMap(glass -> Stream.of(new MeshRow(glass, true), new MeshRow(glass, false)))
            .toList();
    page.table(
        new Table()
            .key(ModulePageText.MESH_STUDY, rows, row -> Panes.name(row.glass))
            .key(
                ModulePageText.MESH,
                rows,
                row -> row.coarse ? ModulePageText.COARSE : ModulePageText.FINE)
            .number(
                Phrases.lines("", ValueNameText.ELEMENTS), rows, row -> row.cell(Measure.ELEMENTS))
            .number(ModulePageText.HIGHEST, rows, row -> row.cell(Measure.MAX_TEMPERATURE))
            .number(ModulePageText.PRINCIPAL, rows, row -> row.cell(Measure.PRINCIPAL_STRESS))
            .number(ModulePageText.EDGE, rows, row -> row.cell(Measure.EDGE_STRESS)));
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
