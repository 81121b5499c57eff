package org.panetherm.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;

/** What the draft asks of a module beyond the edge stress: Thermobruch report, 18.2. */
record ModuleText(SubjectResult check) {
  private record MeshRow(PaneResult glass, String mesh, String prefix) {}

  static boolean isModule(SubjectResult check) {
    return check.getPanes().stream().anyMatch(pane -> pane.getPart().endsWith(" glass"));
  }

  void write(Page page) {
    List<PaneResult> glasses = check.getPanes();
    page.table(
        new Table()
            .key("\nOver all cases", glasses, PaneResult::getPart)
            .number("Highest\ntemperature", glasses, glass -> highest(glass, "max_temperature"))
            .number(
                "Largest\nprincipal stress",
                glasses,
                glass -> highest(glass, "max_principal_stress")));
    page.table(
        new Table()
            .key("At the shadow's boundary,\nin the governing case", glasses, PaneResult::getPart)
            .number(
                "Highest\ntemperature",
                glasses,
                glass -> governing(glass, "boundary_max_temperature"))
            .number(
                "Lowest\ntemperature",
                glasses,
                glass -> governing(glass, "boundary_min_temperature"))
            .number(
                "Largest\nprincipal stress",
                glasses,
                glass -> governing(glass, "boundary_max_principal_stress")));
    List<MeshRow> rows =
        glasses.stream()
            .flatMap(
                glass ->
                    Stream.of(
                        new MeshRow(glass, "coarse", "coarse_"), new MeshRow(glass, "fine", "")))
            .toList();
    page.table(
        new Table()
            .key("Mesh study,\nin the governing case", rows, row -> row.glass.getPart())
            .key("\nMesh", rows, MeshRow::mesh)
            .number("\nElements", rows, onMesh("elements"))
            .number("Highest\ntemperature", rows, onMesh("max_temperature"))
            .number("Largest\nprincipal stress", rows, onMesh("max_principal_stress"))
            .number("Edge\nstress", rows, onMesh("edge_stress")));
  }

  private static Function<MeshRow, String> onMesh(String quantity) {
    return row -> governing(row.glass, row.prefix + quantity);
  }

  /** By the method that governs. */
  private String highest(PaneResult glass, String quantity) {
    String method = glass.getGoverning().getMethod();
    return highest(
        check.getCases().stream().filter(one -> one.getMethod().equals(method)), glass, quantity);
  }

  private static String governing(PaneResult glass, String quantity) {
    return highest(Stream.of(glass.getGoverning()), glass, quantity);
  }

  private static String highest(Stream<CaseResult> cases, PaneResult glass, String quantity) {
    return cases
        .flatMap(one -> one.getValues().stream())
        .filter(
            value ->
                glass.getPart().equals(value.getPart()) && quantity.equals(value.getQuantity()))
        .max((a, b) -> Double.compare(a.getNumber(), b.getNumber()))
        .map(ModuleText::text)
        .orElse("");
  }

  private static String text(Value value) {
    return value.getUnit().isEmpty()
        ? Numbers.fixed(value.getNumber(), 0)
        : Numbers.fixed(value.getNumber(), 1) + " " + value.getUnit();
  }
}
