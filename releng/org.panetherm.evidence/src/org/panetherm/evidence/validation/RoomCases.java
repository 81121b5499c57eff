package org.panetherm.evidence.validation;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.panetherm.room.RoomHour;

/** Runs the twelve test cases of VDI 6007-1, and sets out the hour of each that differs most. */
final class RoomCases {
  private static final int CASES = 12;

  /** What the guideline compares, with its tolerance. */
  private enum Quantity {
    AIR("Air temperature", "t_air_C", "K", "0.1", RoomHour::air),
    LOAD("Load", "heating_load_W", "W", "1", RoomHour::load);

    private final String title;
    private final String column;
    private final String unit;
    private final BigDecimal tolerance;
    private final ToDoubleFunction<RoomHour> ours;

    Quantity(
        String title,
        String column,
        String unit,
        String tolerance,
        ToDoubleFunction<RoomHour> ours) {
      this.title = title;
      this.column = column;
      this.unit = unit;
      this.tolerance = new BigDecimal(tolerance);
      this.ours = ours;
    }
  }

  private final Map<Key, Double> values = new HashMap<>();

  private RoomCases() {}

  static Section section(Path topic, Path data) throws IOException {
    var cases = new RoomCases();
    List<Table> tables = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      List<Table.Row> rows = new ArrayList<>();
      for (int number = 1; number <= CASES; number++) {
        rows.addAll(cases.largestDifference(new RoomCase(data, number), number, quantity));
      }
      String title = quantity.title + ", the hour of each case that differs most";
      tables.add(new Table("VDI 6007-1", title, List.of("Case", quantity.title), rows));
    }
    return new Section(
        Files.readString(topic.resolve("section.md")), tables, new Results(cases.values));
  }

  /** One row, or none where the case does not publish this quantity. */
  private List<Table.Row> largestDifference(RoomCase one, int number, Quantity quantity) {
    List<RoomHour> hours = one.hours();
    List<Comparison> all = new ArrayList<>();
    for (RoomCase.Line line : one.reference()) {
      if (line.has(quantity.column)) {
        RoomHour hour = hours.get((int) (24 * (line.number("day") - 1) + line.number("hour") - 1));
        String when = "day " + hour.day() + ", hour " + hour.hour();
        var key = new Key("case " + number, "", "", when, "", quantity.column);
        values.put(key, quantity.ours.applyAsDouble(hour));
        var figure =
            new Figure(
                "VDI 6007-1, " + key.subject() + ", " + when + ", " + quantity.title,
                key,
                new BigDecimal(line.text(quantity.column)).setScale(quantity.tolerance.scale()),
                false,
                quantity.unit,
                quantity.tolerance,
                Figure.Side.EITHER);
        all.add(new Comparison(figure, BigDecimal.valueOf(values.get(key))));
      }
    }
    long met = all.stream().filter(each -> !each.isMiss()).count();
    return all.stream()
        .max(Comparator.comparing(each -> each.difference().abs()))
        .map(Comparison::figure)
        .map(
            worst ->
                new Table.Row(
                    number
                        + ": "
                        + worst.key().situation()
                        + "; "
                        + met
                        + " of "
                        + all.size()
                        + " hours met",
                    List.of(worst)))
        .stream()
        .toList();
  }
}
