package org.panetherm.report.console;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Spot;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Numbers;
import org.panetherm.report.Page;
import org.panetherm.report.ScheduleText;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.NamedPlace;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Phrases;
import org.panetherm.report.internal.Quantities;
import org.panetherm.report.internal.Quantities.ValueNameText;
import org.panetherm.stress.Measure;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Message;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** The answer of one check as text: the verdict, and for each pane what it comes from. */
public final class CheckText {
  private final Page page;
  private final SubjectResult check;
  private final List<PaneResult> panes;
  private final boolean isModule;

  /** What is printed of a check. */
  public enum CheckPageText implements Key {
    PASSED,
    FAILED_GLASS,
    FAILED_PANES,
    NO_RULE,
    MESH_ERROR,
    FROM_CORNER,
    SHADOW,
    ANYWHERE,
    TINY_ERROR,
    PLACE,
    HOLE_PLACE,
    OUTER_EDGE,
    GOVERNS,
    HOLE,
    BY_METHOD,
    RULE_LIMIT,
    USED,
    WOULD,
    PASS,
    FAIL,
    ADD_RULE
  }

  CheckText(Page page, SubjectResult check) {
    this.page = page;
    this.check = check;
    panes = check.getPanes();
    isModule = panes.stream().map(ResultPart::of).anyMatch(ResultPart::isModuleGlass);
  }

  void write() {
    if (check.getSchedule() != null) {
      ScheduleText.write(page, check);
      return;
    }
    page.heading(Phrases.labelled(HeadingText.CHECK.of(check.getName()), headline()));
    List<Text> reservations = Concern.of(check).stream().map(Concern::text).toList();
    page.bullets(reservations.stream().map(Phrases::reservation).toList());
    page.paragraph(ResultText.TITLE.of(check)).gap().table(answers());
    List<Text> warnings = ResultText.WARNINGS.allOf(check);
    // A reservation may open by repeating a warning.
    warnings.removeIf(warning -> reservations.stream().anyMatch(text -> repeats(text, warning)));
    page.bullets(Phrases.warnings(warnings)).gap();
    page.table(
        paneTable()
            .text(
                isModule ? HeadingText.KIND : HeadingText.GLASS, panes, ResultText.DESCRIPTION::of)
            .text(
                HeadingText.LIMIT_BY.of(check.getRule()),
                panes,
                Panes.judged(ResultText.DERIVATION::of)));
    page.table(spots());
    holes();
    places();
    new WeatherText(check).write(page);
    if (isModule) {
      new ModuleText(check).write(page);
    }
    methods();
    comparisons();
  }

  private Text headline() {
    Standing standing = Standing.of(check);
    List<Text> failed = panes.stream().filter(Panes::fails).map(Panes::shortName).toList();
    return switch (standing) {
      case PASSED, PASSED_WITH_RESERVATIONS ->
          CheckPageText.PASSED.of(standing.headlineText(), check.getRule());
      case FAILED ->
          isModule
              ? CheckPageText.FAILED_GLASS.of(check.getRule(), Text.and(failed))
              : CheckPageText.FAILED_PANES.of(check.getRule(), failed.size(), Text.and(failed));
      case NO_VERDICT -> CheckPageText.NO_RULE.of();
    };
  }

  private Table answers() {
    int decimals = panes.stream().mapToInt(Panes::decimals).max().orElse(1);
    boolean faces =
        panes.stream()
            .anyMatch(pane -> !Panes.governing(pane, ResultText.FACING).equals(Text.EMPTY));
    return paneTable()
        .number(HeadingText.STRESS, panes, pane -> megapascals(pane.getStress(), decimals))
        .number(
            HeadingText.LIMIT,
            panes,
            Panes.judged(limit -> megapascals(limit.getDesignStrength(), decimals)))
        .number(HeadingText.UTILISATION, panes, Panes.judged(Numbers::percentText))
        .text(HeadingText.VERDICT, panes, Panes.judged(limit -> Panes.verdict(limit.isPassed())))
        .text(HeadingText.FACING, panes, pane -> Panes.governing(pane, ResultText.FACING))
        .text(faces ? HeadingText.DAY : HeadingText.CLIMATE, panes, CheckText::day)
        .text(ValueNameText.TIME, panes, Panes::time)
        .text(HeadingText.METHOD, panes, pane -> Panes.governing(pane, ResultText.METHOD));
  }

  private static Text day(PaneResult pane) {
    return CalendarDay.of(pane)
        .map(CalendarDay::text)
        .orElse(Panes.governing(pane, ResultText.SITUATION));
  }

  /** What a method with a mesh adds, for the case that governs. */
  private Table spots() {
    return paneTable()
        .number(ValueNameText.EDGE_STRESS, panes, meshed(pane -> megapascals(pane.getStress(), 1)))
        .number(CheckPageText.MESH_ERROR, panes, meshed(pane -> meshError(pane.getSpot())))
        .text(CheckPageText.FROM_CORNER, panes, meshed(pane -> place(pane.getSpot())))
        .text(CheckPageText.SHADOW, panes, meshed(pane -> ResultText.SHADOW.of(pane.getSpot())))
        .number(
            CheckPageText.ANYWHERE,
            panes,
            meshed(
                pane ->
                    isModule
                        ? Text.EMPTY
                        : ModuleText.highest(check, pane, Measure.PRINCIPAL_STRESS)));
  }

  /** For the drilled glasses, in the case that governs each. */
  private void holes() {
    List<PaneResult> drilled =
        panes.stream()
            .filter(
                pane ->
                    pane.getGoverning() != null
                        && Cases.find(pane.getGoverning(), ResultPart.of(pane), Cases.HOLE_STRESS)
                            .isPresent())
            .toList();
    if (drilled.isEmpty()) {
      return;
    }
    page.table(
        new Table()
            .key(isModule ? HeadingText.GLASS : HeadingText.PANE, drilled, Panes::shortName)
            .number(
                CheckPageText.OUTER_EDGE,
                drilled,
                pane -> Quantities.highest(List.of(pane.getGoverning()), pane, Cases.EDGE_STRESS))
            .number(
                CheckPageText.HOLE,
                drilled,
                pane -> Quantities.highest(List.of(pane.getGoverning()), pane, Cases.HOLE_STRESS))
            .text(
                CheckPageText.GOVERNS,
                drilled,
                pane -> Panes.peaksOnHole(pane) ? CheckPageText.HOLE : CheckPageText.OUTER_EDGE));
  }

  private void places() {
    List<NamedPlace> places = NamedPlace.of(check);
    if (places.isEmpty()) {
      return;
    }
    page.table(
        new Table()
            .key(NamedPlace.PlaceText.PLACE, places, NamedPlace::where)
            .key(
                isModule ? HeadingText.GLASS : HeadingText.PANE,
                places,
                place -> Panes.shortName(place.pane()))
            .number(HeadingText.STRESS, places, place -> megapascals(place.stress(), 1))
            .text(NamedPlace.PlaceText.WHEN, places, NamedPlace::when));
  }

  private static Function<PaneResult, Text> meshed(Function<PaneResult, Text> cell) {
    return pane -> pane.getSpot() == null ? Text.EMPTY : cell.apply(pane);
  }

  private static Text meshError(Spot spot) {
    return spot.getMeshError() < 0.001
        ? CheckPageText.TINY_ERROR.of()
        : Phrases.amount(100 * spot.getMeshError(), 1, "%");
  }

  private static Text place(Spot spot) {
    return (spot.isOnHole() ? CheckPageText.HOLE_PLACE : CheckPageText.PLACE)
        .of(Figure.fixed(spot.getX(), 0), Figure.fixed(spot.getY(), 0));
  }

  private void methods() {
    Map<Text, List<CaseResult>> cases = Cases.byMethod(check);
    if (cases.size() < 2) {
      return;
    }
    List<Text> methods = List.copyOf(cases.keySet());
    Table table = new Table().key(CheckPageText.BY_METHOD, methods, method -> method);
    for (PaneResult pane : panes) {
      table.number(
          Panes.name(pane).capitalised(),
          methods,
          method ->
              Cases.stress(cases.get(method), ResultPart.of(pane))
                  .map(Quantities::text)
                  .orElse(Text.EMPTY));
    }
    page.table(table);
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
              CheckPageText.RULE_LIMIT.of(rule),
              panes,
              compared(rule, r -> megapascals(r.getDesignStrength(), 1)))
          .number(CheckPageText.USED, panes, compared(rule, Numbers::percentText))
          .text(
              CheckPageText.WOULD,
              panes,
              compared(rule, r -> r.isPassed() ? CheckPageText.PASS : CheckPageText.FAIL));
    }
    page.paragraph(CheckPageText.ADD_RULE.of(rules.get(0))).gap().table(table);
  }

  private Table paneTable() {
    return new Table()
        .key(isModule ? HeadingText.GLASS : HeadingText.PANE, panes, Panes::shortName);
  }

  private static Text megapascals(double stress, int decimals) {
    return Phrases.amount(stress, decimals, "MPa");
  }

  private static Function<PaneResult, ?> compared(String rule, Function<Assessment, ?> cell) {
    return pane ->
        pane.getComparisons().stream()
            .filter(comparison -> comparison.getRule().equals(rule))
            .map(cell)
            .findFirst()
            .orElse(null);
  }

  private static boolean repeats(Text whole, Text part) {
    List<Text> within =
        whole instanceof Series series
            ? series.items()
            : whole instanceof Message message ? message.arguments() : List.of();
    return whole.equals(part) || within.stream().anyMatch(one -> repeats(one, part));
  }
}
