package org.panetherm.diff;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panetherm.analysis.schedule.Row;
import org.panetherm.climate.Facing;
import org.panetherm.diff.ElementChanges.Sink;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.Glazing;

/** The positions of a schedule, whatever its format, language, units and order. */
record ScheduleContent(List<Row> rows) implements DataContent {
  /** What a row states in one column, in words; empty if nothing. */
  private record Column(String name, Function<Row, String> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("glazing", row -> row.glazing().map(Glazing::getName).orElse("")),
          new Column("width", row -> length(row.width())),
          new Column("height", row -> length(row.height())),
          new Column("facing", ScheduleContent::facings),
          new Column("unread columns", ScheduleContent::unread));

  private static String length(Optional<Double> millimetres) {
    return millimetres.map(value -> Words.number(value) + " mm").orElse("");
  }

  private static String facings(Row row) {
    return row.facings().stream().map(Facing::label).sorted().collect(Collectors.joining(", "));
  }

  /** They change no number, but the reservations. */
  private static String unread(Row row) {
    return row.unread().stream()
        .map(one -> Words.quoted(one.column()))
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private static String describe(Row row) {
    if (!row.problems().isEmpty()) {
      return "with an error";
    }
    return COLUMNS.stream()
        .filter(column -> !column.value().apply(row).isEmpty())
        .map(column -> column.name() + " " + column.value().apply(row))
        .collect(Collectors.joining(", "));
  }

  @Override
  public String key() {
    return DataContent.digest(
        rows.stream()
            .map(row -> row.name() + "\t" + describe(row))
            .sorted()
            .collect(Collectors.joining("\n")));
  }

  @Override
  public void since(DataContent older, String place, Sink sink) {
    if (!(older instanceof ScheduleContent old)) {
      DataContent.super.since(older, place, sink);
      return;
    }
    Pairing<Row> pairing = new Pairing<>(old.rows, rows).by(Row::name);
    for (Row now : rows) {
      String at = place + ", position " + now.name();
      pairing
          .predecessor(now)
          .ifPresentOrElse(
              before -> row(before, now, at, sink),
              () -> sink.accept(at, "added, " + describe(now)));
    }
    pairing.removed().forEach(row -> sink.accept(place + ", position " + row.name(), "removed"));
  }

  private static void row(Row old, Row now, String place, Sink sink) {
    if (!old.problems().isEmpty() || !now.problems().isEmpty()) {
      if (!describe(old).equals(describe(now))) {
        sink.accept(place, "was " + describe(old) + "; now " + describe(now));
      }
      return;
    }
    for (Column column : COLUMNS) {
      String before = column.value().apply(old);
      String after = column.value().apply(now);
      if (!before.equals(after)) {
        sink.accept(place, ElementChanges.whole(column.name(), before, after));
      }
    }
  }
}
