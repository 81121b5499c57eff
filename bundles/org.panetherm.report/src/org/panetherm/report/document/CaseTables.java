package org.panetherm.report.document;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;

/** The climate and the stresses of a check's cases, and all values of those that govern. */
final class CaseTables {
  /** Other tables have the moment and its climate; conductances are steps on the way. */
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "time|year|month|day|irradiance|(in|out)door_temperature|zone\\d_conductance");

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
    Grid<PaneResult> grid =
        new Grid<>(check.getPanes())
            .label(words.say("Glass", "Glas"), pane -> words.part(pane.getPart()));
    text.table(
        words.say(
            "The climate in which each glass is stressed most",
            "Klima bei der größten Spannung jedes Glases"),
        withClimate(grid, PaneResult::getGoverning, PaneResult::getPart));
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
          Grid<CaseResult> grid =
              withClimate(new Grid<>(cases), result -> result, CaseTables::mostStressed);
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
    if (check.getPanes().stream()
        .anyMatch(
            pane ->
                check.getCases().stream()
                    .anyMatch(
                        result -> Quantities.find(result, pane.getPart(), "time").isPresent()))) {
      text.note(
          words.say(
              "For a transient case, the climate is that at the moment of its highest stress.",
              "Bei transienten Fällen ist das Klima im Zeitpunkt der größten Spannung angegeben."));
    }
  }

  private <T> Grid<T> withClimate(
      Grid<T> grid, Function<T, CaseResult> result, Function<T, String> part) {
    return grid.label(
            words.say("Facing", "Richtung"), row -> words.facing(result.apply(row).getFacing()))
        .text(words.say("Situation", "Situation"), result.andThen(words::situation))
        .number(
            words.say("Irradiance\nW/m²", "Einstrahlung\nW/m²"),
            row -> at(result.apply(row), part.apply(row), "irradiance", 0))
        .number(
            words.say("In total\nkWh/m²", "Summe\nkWh/m²"),
            row -> at(result.apply(row), "", "irradiation", 0))
        .number(
            words.say("Outdoors\n°C", "Außen\n°C"),
            row -> at(result.apply(row), part.apply(row), "outdoor_temperature", 1))
        .number(
            words.say("Indoors\n°C", "Innen\n°C"),
            row -> at(result.apply(row), part.apply(row), "indoor_temperature", 1));
  }

  /** The value at a part's worst moment, or else that of the whole case. */
  private String at(CaseResult result, String part, String quantity, int decimals) {
    String own = quantities.number(result, part, quantity, decimals);
    return own.isEmpty() ? quantities.number(result, "", quantity, decimals) : own;
  }

  private static String mostStressed(CaseResult result) {
    return result.getValues().stream()
        .filter(
            value -> value.getQuantity().equals("edge_stress") && !"module".equals(value.getPart()))
        .max(Comparator.comparingDouble(Value::getNumber))
        .map(Value::getPart)
        .orElse("");
  }

  /** Writes nothing for a check without a room. */
  void room() {
    List<CaseResult> cases =
        check.getCases().stream()
            .filter(result -> Quantities.find(result, "", "min_room_temperature").isPresent())
            .toList();
    text.table(
        words.say(
            "The air of the room behind the glass, by VDI 6007-1",
            "Raumluft hinter dem Glas nach VDI 6007-1"),
        new Grid<>(cases)
            .label(words.say("Method", "Verfahren"), result -> words.method(result.getMethod()))
            .label(words.say("Facing", "Richtung"), result -> words.facing(result.getFacing()))
            .text(words.say("Situation", "Situation"), words::situation)
            .number(
                words.say("Lowest\n°C", "Tiefstwert\n°C"),
                result -> at(result, "", "min_room_temperature", 1))
            .number(
                words.say("Highest\n°C", "Höchstwert\n°C"),
                result -> at(result, "", "max_room_temperature", 1)));
  }
}
