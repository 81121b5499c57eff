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

//@ CheckPageText
/** The answer of one check as text: the verdict, and for each pane what it comes from. */
final class CheckText {
  private final Page page;
  private final SubjectResult check;
  private final List<PaneResult> panes;
  private final boolean isModule;

  enum CheckPageText implements Key {}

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
    List<Text> reservations = Text.allOf(Concern.of(check).stream().map(Concern::sentences).toList());
    page.bullets(reservations.stream().map(Phrases::reservation).toList());
    page.paragraph(ResultText.TITLE.of(check)).gap().table(answers());
    List<Text> warnings = ResultText.WARNINGS.allOf(check);
    // A reservation may open by repeating a warning.
    warnings.removeIf(warning -> reservations.stream().anyMatch(text -> text.english().startsWith(warning.english())));
    page.bullets(Phrases.warnings(warnings)).gap();
    page.table(paneTable()
        .text(isModule ? HeadingText.KIND : HeadingText.GLASS, panes, ResultText.DESCRIPTION::of)
        .text(«LIMIT_BY¦Limit by {0}¦Grenzwert nach {0}».of(check.getRule()), panes, Panes.judged(ResultText.DERIVATION::of)));
    page.table(spots());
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
      case PASSED, PASSED_WITH_RESERVATIONS -> «PASSED¦{0} by {1}¦{0} nach {1}».of(Panes.headline(standing), check.getRule());
      case FAILED -> isModule
          ? «FAILED_GLASS¦FAILED by {0} at the {1} glass¦NICHT ERFÜLLT nach {0} im Glas {1}».of(check.getRule(), Text.and(failed))
          : «FAILED_PANES¦FAILED by {0} at {1|pane|panes} {2}¦NICHT ERFÜLLT nach {0} in {1|Scheibe|den Scheiben} {2}».of(check.getRule(), failed.size(), Text.and(failed));
      case NO_VERDICT -> «NO_RULE¦NO VERDICT, because it names no resistance rule¦OFFEN, weil er keine Widerstandsregel nennt».of();
    };
  }

  private Table answers() {
    int decimals = panes.stream().mapToInt(Panes::decimals).max().orElse(1);
    boolean faces = panes.stream().anyMatch(pane -> !Panes.governing(pane, ResultText.FACING).equals(Text.EMPTY));
    return paneTable()
        .number(HeadingText.STRESS, panes, pane -> megapascals(pane.getStress(), decimals))
        .number(HeadingText.LIMIT, panes, Panes.judged(limit -> megapascals(limit.getDesignStrength(), decimals)))
        .number(HeadingText.UTILISATION, panes, Panes.judged(Numbers::percentText))
        .text(HeadingText.VERDICT, panes, Panes.judged(limit -> Panes.verdict(limit.isPassed())))
        .text(HeadingText.FACING, panes, pane -> Panes.governing(pane, ResultText.FACING))
        .text(faces ? HeadingText.DAY : HeadingText.CLIMATE, panes, CheckText::day)
        .text(ValueNameText.TIME, panes, Panes::time)
        .text(HeadingText.METHOD, panes, pane -> Panes.governing(pane, ResultText.METHOD));
  }

  private static Text day(PaneResult pane) {
    return CalendarDay.of(pane).map(Phrases::date).orElse(Panes.governing(pane, ResultText.SITUATION));
  }

  /** What a method with a mesh adds, for the case that governs. */
  private Table spots() {
    return paneTable()
        .number(ValueNameText.EDGE_STRESS, panes, meshed(pane -> megapascals(pane.getStress(), 1)))
        .number(«MESH_ERROR¦Mesh error¦Netzfehler», panes, meshed(pane -> meshError(pane.getSpot())))
        .text(«FROM_CORNER¦From the left, bottom¦Von links, unten», panes, meshed(pane -> place(pane.getSpot())))
        .text(«SHADOW¦Shadow¦Schatten», panes, meshed(pane -> ResultText.SHADOW.of(pane.getSpot())))
        .number(«ANYWHERE¦Largest anywhere¦Größte überhaupt», panes, meshed(pane -> isModule ? Text.EMPTY : ModuleText.highest(check, pane, Measure.PRINCIPAL_STRESS)));
  }

  private static Function<PaneResult, Text> meshed(Function<PaneResult, Text> cell) {
    return pane -> pane.getSpot() == null ? Text.EMPTY : cell.apply(pane);
  }

  private static Text meshError(Spot spot) {
    return spot.getMeshError() < 0.001 ? «TINY_ERROR¦< 0.1 %¦< 0,1 %».of() : Phrases.amount(100 * spot.getMeshError(), 1, "%");
  }

  private static Text place(Spot spot) {
    return «PLACE¦{0}, {1} mm¦{0}; {1} mm».of(Figure.fixed(spot.getX(), 0), Figure.fixed(spot.getY(), 0));
  }

  private void methods() {
    Map<Text, List<CaseResult>> cases = Cases.byMethod(check);
    if (cases.size() < 2) {
      return;
    }
    List<Text> methods = List.copyOf(cases.keySet());
    Table table = new Table().key(«BY_METHOD¦Highest stress by method¦Größte Spannung je Verfahren», methods, method -> method);
    for (PaneResult pane : panes) {
      table.number(Panes.name(pane).capitalised(), methods, method -> Quantities.highest(cases.get(method), pane, Cases.EDGE_STRESS));
    }
    page.table(table);
  }

  private void comparisons() {
    List<String> rules = panes.stream().flatMap(pane -> pane.getComparisons().stream()).map(Assessment::getRule).distinct().toList();
    if (rules.isEmpty()) {
      return;
    }
    Table table = paneTable();
    for (String rule : rules) {
      table.number(«RULE_LIMIT¦{0}\nlimit¦{0}\nGrenzwert».of(rule), panes, compared(rule, r -> megapascals(r.getDesignStrength(), 1)))
          .number(«USED¦\nused¦\ngenutzt», panes, compared(rule, Numbers::percentText))
          .text(«WOULD¦\nwould¦\nwäre», panes, compared(rule, r -> r.isPassed() ? «PASS¦pass¦erfüllt» : «FAIL¦FAIL¦NICHT ERFÜLLT»));
    }
    page.paragraph(«ADD_RULE¦For a verdict, add a line such as 'resistance {0}'. The built-in rules compare so:¦Ergänzen Sie für eine Beurteilung eine Zeile wie 'resistance {0}'. Die eingebauten Regeln im Vergleich:».of(rules.get(0))).gap().table(table);
  }

  private Table paneTable() {
    return new Table().key(isModule ? HeadingText.GLASS : HeadingText.PANE, panes, Panes::shortName);
  }

  private static Text megapascals(double stress, int decimals) {
    return Phrases.amount(stress, decimals, "MPa");
  }

  private static Function<PaneResult, ?> compared(String rule, Function<Assessment, ?> cell) {
    return pane -> pane.getComparisons().stream().filter(comparison -> comparison.getRule().equals(rule)).map(cell).findFirst().orElse(null);
  }
}
