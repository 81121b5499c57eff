package org.panetherm.report.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;

/** The climate and the stresses of a check's cases, and all values of those that govern. */
final class CaseTables {
  /** The verdict's table has the moment, and conductances are steps on the way. */
  private static final Pattern LEFT_OUT =
      Pattern.compile("time|year|month|day|zone\\d_conductance");

  private final Manuscript text;
  private final Wording words;
  private final Quantities quantities;
  private final SubjectResult check;

  CaseTables(Manuscript text, SubjectResult check) {
    this.text = text;
    this.check = check;
    words = text.words;
    quantities = new Quantities(words);
  }

  /** Only the cases that govern: the others stand beside their stresses. */
  void climate() {
    List<CaseResult> cases =
        check.getPanes().stream().map(PaneResult::getGoverning).distinct().toList();
    text.table(
        words.say("The climate of the governing cases", "Klima der maßgebenden Fälle"),
        withClimate(cases));
  }

  void governing() {
    List<PaneResult> panes = check.getPanes();
    List<String> names =
        panes.stream()
            .flatMap(CaseTables::values)
            .map(Value::getQuantity)
            .distinct()
            .filter(name -> !LEFT_OUT.matcher(name).matches())
            .toList();
    Grid<String> grid = new Grid<>(names).text(words.say("Quantity", "Größe"), quantities::name);
    for (PaneResult pane : panes) {
      grid.column(
          words.part(pane.getPart()),
          "number",
          name ->
              Quantities.find(pane.getGoverning(), pane.getPart(), name)
                  .map(quantities::text)
                  .orElse(""),
          name -> name.equals("edge_stress") ? "governing" : "");
    }
    text.table(
        words.say("Each glass in its governing case", "Jedes Glas in seinem maßgebenden Fall"),
        grid);
  }

  private static Stream<Value> values(PaneResult pane) {
    return pane.getGoverning().getValues().stream()
        .filter(value -> pane.getPart().equals(value.getPart()));
  }

  void stresses() {
    Map<String, List<CaseResult>> methods =
        check.getCases().stream()
            .collect(
                Collectors.groupingBy(
                    CaseResult::getMethod, LinkedHashMap::new, Collectors.toList()));
    methods.forEach(
        (method, cases) -> {
          Grid<CaseResult> grid = withClimate(cases);
          for (PaneResult pane : check.getPanes()) {
            grid.column(
                words.part(pane.getPart()).replace(' ', '\u00a0') + "\nMPa",
                "number",
                result -> quantities.number(result, pane.getPart(), "edge_stress", 1),
                result -> result == pane.getGoverning() ? "governing" : "");
          }
          boolean governs =
              check.getPanes().stream().map(PaneResult::getGoverning).anyMatch(cases::contains);
          text.table(
              words.say(
                      "Climate and edge stress in every case, %s",
                      "Klima und Kantenspannung aller Fälle, %s", words.method(method))
                  + (governs
                      ? words.say("; bold values govern", "; fette Werte sind maßgebend")
                      : words.say("; none governs", "; keiner ist maßgebend")),
              grid);
        });
  }

  private Grid<CaseResult> withClimate(List<CaseResult> cases) {
    return new Grid<>(cases)
        .label(words.say("Facing", "Richtung"), result -> words.facing(result.getFacing()))
        .text(words.say("Situation", "Situation"), words::situation)
        .number(
            words.say("Irradiance\nW/m²", "Einstrahlung\nW/m²"),
            result -> span(result, "irradiance", 0))
        .number(
            words.say("Irradiation\nkWh/m²", "Summe\nkWh/m²"),
            result -> span(result, "irradiation", 0))
        .number(
            words.say("Outdoors\n°C", "Außen\n°C"),
            result -> span(result, "outdoor_temperature", 1))
        .number(words.say("Indoors\n°C", "Innen\n°C"), this::indoors);
  }

  private String indoors(CaseResult result) {
    String lowest = quantities.number(result, "", "min_room_temperature", 1);
    return lowest.isEmpty()
        ? span(result, "indoor_temperature", 1)
        : lowest + " … " + quantities.number(result, "", "max_room_temperature", 1);
  }

  /** The range over a day, or else the one value. */
  private String span(CaseResult result, String quantity, int decimals) {
    return quantities.number(result, "", quantity, decimals);
  }
}
