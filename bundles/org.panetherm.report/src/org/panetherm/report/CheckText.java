package org.panetherm.report;

import java.util.List;
import java.util.function.Function;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Spot;
import org.panetherm.model.results.SubjectResult;

/** The answer of one check as text: the verdict, and for each pane what it comes from. */
final class CheckText {
  private static final int MOST_DECIMALS = 6;

  private final Page page;
  private final SubjectResult check;
  private final List<PaneResult> panes;
  private final boolean isModule;

  CheckText(Page page, SubjectResult check) {
    this.page = page;
    this.check = check;
    this.panes = check.getPanes();
    this.isModule = ModuleText.isModule(check);
  }

  void write() {
    if (check.getSchedule() != null) {
      ScheduleText.write(page, check);
      return;
    }
    page.heading("Check " + check.getName() + ": " + headline());
    List<String> reservations = Concern.of(check).stream().map(Concern::sentences).toList();
    page.bullets(reservations.stream().map(text -> "Reservation: " + text).toList());
    page.paragraph(check.getTitle());
    page.gap().table(answers());
    page.bullets(
        check.getWarnings().stream()
            .filter(warning -> reservations.stream().noneMatch(text -> text.startsWith(warning)))
            .map(warning -> "Warning: " + warning)
            .toList());
    page.gap()
        .table(
            paneTable()
                .text(isModule ? "Kind" : "Glass", panes, PaneResult::getDescription)
                .text("Limit by " + check.getRule(), panes, verdict(Assessment::getDerivation)));
    page.table(spots());
    new WeatherText(check).write(page);
    if (isModule) {
      new ModuleText(check).write(page);
    }
    methods();
    comparisons();
  }

  private String headline() {
    Standing standing = Standing.of(check);
    return switch (standing) {
      case PASSED, PASSED_WITH_RESERVATIONS -> standing.headline() + " by " + check.getRule();
      case FAILED -> "FAILED by " + check.getRule() + " at " + failedPanes();
      case NO_VERDICT -> "NO VERDICT, because it names no resistance rule";
    };
  }

  private String failedPanes() {
    List<String> failed =
        panes.stream()
            .filter(pane -> pane.getVerdict() != null && !pane.getVerdict().isPassed())
            .map(CheckText::label)
            .toList();
    return isModule
        ? "the " + Words.list(failed) + " glass"
        : Words.plural(failed.size(), "pane") + " " + Words.list(failed);
  }

  private Table answers() {
    int decimals = decimals();
    boolean faces =
        panes.stream().map(governing(CaseResult::getFacing)).anyMatch(f -> !f.isEmpty());
    return paneTable()
        .number("Stress", panes, pane -> megapascals(pane.getStress(), decimals))
        .number("Limit", panes, verdict(limit -> megapascals(limit.getDesignStrength(), decimals)))
        .number("Utilisation", panes, verdict(Numbers::percent))
        .text("Verdict", panes, verdict(limit -> limit.isPassed() ? "passes" : "FAILS"))
        .text("Facing", panes, governing(CaseResult::getFacing))
        .text(
            faces ? "Day" : "Climate",
            panes,
            pane ->
                CalendarDay.of(pane)
                    .map(CalendarDay::label)
                    .orElse(governing(CaseResult::getSituation).apply(pane)))
        .text("Time", panes, pane -> pane.getTime() == null ? "" : Numbers.clock(pane.getTime()))
        .text("Method", panes, governing(CaseResult::getMethod));
  }

  /** One decimal, or as many as it takes to tell a failing stress from its limit. */
  private int decimals() {
    int decimals = 1;
    for (PaneResult pane : panes) {
      Assessment verdict = pane.getVerdict();
      while (verdict != null
          && !verdict.isPassed()
          && decimals < MOST_DECIMALS
          && Numbers.fixed(pane.getStress(), decimals)
              .equals(Numbers.fixed(verdict.getDesignStrength(), decimals))) {
        decimals++;
      }
    }
    return decimals;
  }

  /** What a method with a mesh adds, for the case that governs. */
  private Table spots() {
    return paneTable()
        .number(
            "Edge stress",
            panes,
            pane -> pane.getSpot() == null ? "" : megapascals(pane.getStress(), 1))
        .number(
            "Mesh error",
            panes,
            spot(
                spot ->
                    spot.getMeshError() < 0.001
                        ? "< 0.1 %"
                        : Numbers.fixed(100 * spot.getMeshError(), 1) + " %"))
        .text(
            "From the left, bottom",
            panes,
            spot(
                spot ->
                    Numbers.fixed(spot.getX(), 0) + ", " + Numbers.fixed(spot.getY(), 0) + " mm"))
        .text("Shadow", panes, spot(Spot::getShadow))
        .number(
            "Largest anywhere",
            panes,
            pane ->
                pane.getSpot() == null || isModule
                    ? ""
                    : highest(
                        ResultRow.ofCases(check),
                        pane.getGoverning().getMethod(),
                        pane,
                        "max_principal_stress"));
  }

  private static Function<PaneResult, String> spot(Function<Spot, String> cell) {
    return pane -> pane.getSpot() == null ? "" : cell.apply(pane.getSpot());
  }

  private void methods() {
    List<String> methods = check.getCases().stream().map(CaseResult::getMethod).distinct().toList();
    if (methods.size() < 2) {
      return;
    }
    List<ResultRow> rows = ResultRow.ofCases(check);
    Table table = new Table().key("Highest stress by method", methods, method -> method);
    for (PaneResult pane : panes) {
      table.number(
          Words.capitalised(pane.getPart()),
          methods,
          method -> highest(rows, method, pane, "edge_stress"));
    }
    page.table(table);
  }

  private static String highest(
      List<ResultRow> rows, String method, PaneResult pane, String quantity) {
    return rows.stream()
        .filter(row -> row.method().equals(method) && row.part().equals(pane.getPart()))
        .filter(row -> row.quantity().equals(quantity))
        .map(ResultRow::value)
        .max(Double::compare)
        .map(stress -> megapascals(stress, 1))
        .orElse("");
  }

  private void comparisons() {
    List<String> rules =
        panes.stream()
            .flatMap(pane -> pane.getComparisons().stream())
            .map(Assessment::getRule)
            .distinct()
            .toList();
    if (rules.isEmpty()) {
      return;
    }
    Table table = paneTable();
    for (String rule : rules) {
      table
          .number(
              rule + "\nlimit", panes, compared(rule, r -> megapascals(r.getDesignStrength(), 1)))
          .number("\nused", panes, compared(rule, Numbers::percent))
          .text("\nwould", panes, compared(rule, r -> r.isPassed() ? "pass" : "FAIL"));
    }
    page.paragraph(
        "For a verdict, add a line such as 'resistance "
            + rules.get(0)
            + "'. The built-in rules compare so:");
    page.gap().table(table);
  }

  private Table paneTable() {
    return new Table().key(isModule ? "Glass" : "Pane", panes, CheckText::label);
  }

  private static String label(PaneResult pane) {
    return pane.getPart().replaceFirst("^pane | glass$", "");
  }

  private static String megapascals(double stress, int decimals) {
    return Numbers.fixed(stress, decimals) + " MPa";
  }

  private static Function<PaneResult, String> verdict(Function<Assessment, String> cell) {
    return pane -> pane.getVerdict() == null ? "" : cell.apply(pane.getVerdict());
  }

  private static Function<PaneResult, String> governing(Function<CaseResult, String> cell) {
    return pane ->
        pane.getGoverning() == null ? "" : Words.orEmpty(cell.apply(pane.getGoverning()));
  }

  private static Function<PaneResult, String> compared(
      String rule, Function<Assessment, String> cell) {
    return pane ->
        pane.getComparisons().stream()
            .filter(comparison -> comparison.getRule().equals(rule))
            .map(cell)
            .findFirst()
            .orElse("");
  }
}
