package org.panetherm.report.document;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.NamedPlace;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Phrases;
import org.panetherm.report.internal.Quantities;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The climate and the stresses of a check's cases, and all values of those that govern. */
record CaseTables(Manuscript text, SubjectResult check) {
  /** Other tables have the moment and its climate; conductances are steps on the way. */
  private static final Set<String> LEFT_OUT =
      Set.of(
          "time",
          "year",
          "month",
          "day",
          "irradiance",
          "indoor_temperature",
          "outdoor_temperature",
          "zone2_conductance",
          "zone3_conductance");

  private enum CaseTableText implements Key {
    CLIMATE,
    GOVERNING,
    TRANSIENT,
    SOME_GOVERN,
    NONE_GOVERNS,
    IRRADIATION,
    OUTDOORS,
    INDOORS,
    ROOM
  }

  /** Only the cases that govern: the others stand beside their stresses. */
  void climate() {
    Grid<PaneResult> grid = text.grid(check.getPanes()).glass(pane -> pane);
    text.table(CaseTableText.CLIMATE, withClimate(grid, PaneResult::getGoverning, ResultPart::of));
  }

  void governing() {
    List<String> names =
        check.getPanes().stream()
            .flatMap(
                pane -> pane.getGoverning().getValues().stream().filter(ResultPart.of(pane)::owns))
            .map(Value::getQuantity)
            .distinct()
            .filter(name -> !LEFT_OUT.contains(name) && !NamedPlace.owns(name))
            .toList();
    Grid<String> grid = text.grid(names).text(HeadingText.QUANTITY, Quantities::name);
    for (PaneResult pane : check.getPanes()) {
      grid.bold(
          Panes.name(pane).capitalised(),
          name -> Quantities.highest(List.of(pane.getGoverning()), pane, name),
          (Panes.peaksOnHole(pane) ? Cases.HOLE_STRESS : Cases.EDGE_STRESS)::equals);
    }
    text.table(CaseTableText.GOVERNING, grid);
  }

  /** Writes nothing for a check that names no place. */
  void places() {
    text.table(
        NamedPlace.PlaceText.CAPTION,
        text.grid(NamedPlace.of(check))
            .text(NamedPlace.PlaceText.PLACE, NamedPlace::where)
            .glass(NamedPlace::pane)
            .number(HeadingText.STRESS, place -> Phrases.amount(place.stress(), 1, "MPa"))
            .text(NamedPlace.PlaceText.WHEN, NamedPlace::when));
  }

  void stresses() {
    Cases.byMethod(check).forEach(this::stresses);
    if (!Cases.having(check, "time").isEmpty()) {
      text.note(CaseTableText.TRANSIENT);
    }
  }

  private void stresses(Text method, List<CaseResult> cases) {
    Grid<CaseResult> grid =
        withClimate(text.grid(cases), result -> result, CaseTables::mostStressed);
    for (PaneResult pane : check.getPanes()) {
      grid.bold(
          text.stressOf(ResultPart.of(pane)),
          result ->
              Cases.stress(result, ResultPart.of(pane))
                  .map(value -> Figure.fixed(value.getNumber(), 1))
                  .orElse(Text.EMPTY),
          result -> result == pane.getGoverning());
    }
    boolean governs =
        check.getPanes().stream().map(PaneResult::getGoverning).anyMatch(cases::contains);
    text.table((governs ? CaseTableText.SOME_GOVERN : CaseTableText.NONE_GOVERNS).of(method), grid);
  }

  private static <T> Grid<T> withClimate(
      Grid<T> grid, Function<T, CaseResult> result, Function<T, ResultPart> part) {
    return withSituation(grid, result)
        .number(
            HeadingText.IRRADIANCE, row -> at(result.apply(row), part.apply(row), "irradiance", 0))
        .number(CaseTableText.IRRADIATION, row -> Cases.number(result.apply(row), "irradiation", 0))
        .number(
            CaseTableText.OUTDOORS,
            row -> at(result.apply(row), part.apply(row), "outdoor_temperature", 1))
        .number(
            CaseTableText.INDOORS,
            row -> at(result.apply(row), part.apply(row), "indoor_temperature", 1));
  }

  private static <T> Grid<T> withSituation(Grid<T> grid, Function<T, CaseResult> result) {
    return grid.label(HeadingText.FACING, result.andThen(ResultText.FACING::of))
        .text(
            HeadingText.SITUATION, result.andThen(ResultText.SITUATION::of).andThen(Phrases::day));
  }

  /** The value at a part's worst moment, or else that of the whole case. */
  private static Text at(CaseResult result, ResultPart part, String quantity, int decimals) {
    Text own = Cases.number(result, part, quantity, decimals);
    return own.equals(Text.EMPTY) ? Cases.number(result, quantity, decimals) : own;
  }

  private static ResultPart mostStressed(CaseResult result) {
    return Stream.of(Cases.EDGE_STRESS, Cases.HOLE_STRESS)
        .flatMap(quantity -> Cases.values(List.of(result), quantity))
        .filter(value -> !ResultPart.MODULE.owns(value))
        .max(Comparator.comparingDouble(Value::getNumber))
        .map(ResultPart::of)
        .orElse(ResultPart.WHOLE);
  }

  /** Writes nothing for a check without a room. */
  void room() {
    Grid<CaseResult> grid =
        text.grid(Cases.having(check, Cases.LOWEST_ROOM))
            .label(HeadingText.METHOD, ResultText.METHOD::of);
    text.table(
        CaseTableText.ROOM,
        withSituation(grid, result -> result)
            .number(
                Phrases.lines(HeadingText.LOWEST, "°C"),
                one -> Cases.number(one, Cases.LOWEST_ROOM, 1))
            .number(
                Phrases.lines(HeadingText.HIGHEST, "°C"),
                one -> Cases.number(one, Cases.HIGHEST_ROOM, 1)));
  }
}
