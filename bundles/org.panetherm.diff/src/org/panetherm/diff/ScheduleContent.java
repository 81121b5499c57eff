package org.panetherm.diff;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panetherm.analysis.schedule.Row;
import org.panetherm.climate.Facing;
import org.panetherm.diff.ElementChanges.Sink;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.text.Text;

/** The positions of a schedule, whatever its format, language, units and order. */
record ScheduleContent(List<Row> rows) implements DataContent {
  /** What a row states in one column, in words; empty if nothing. */
  private record Column(ChangeText name, Function<Row, Text> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column(
              ChangeText.GLAZING, row -> Text.of(row.glazing().map(Glazing::getName).orElse(""))),
          new Column(ChangeText.WIDTH, row -> length(row.width())),
          new Column(ChangeText.HEIGHT, row -> length(row.height())),
          new Column(ChangeText.FACING, ScheduleContent::facings),
          new Column(ChangeText.UNREAD_COLUMNS, ScheduleContent::unread));

  private static Text length(Optional<Double> millimetres) {
    return millimetres.map(value -> Text.spaced(value, "mm")).orElse(Text.EMPTY);
  }

  private static Text facings(Row row) {
    return Text.of(
        row.facings().stream()
            .sorted(Comparator.comparing(Facing::label))
            .map(Facing::text)
            .toList());
  }

  /** They change no number, but the reservations. */
  private static Text unread(Row row) {
    return Text.of(row.unread().stream().map(one -> Words.quoted(one.column())).sorted().toList());
  }

  private static Text describe(Row row) {
    if (!row.problems().isEmpty()) {
      return ChangeText.FAULTY_ROW.of();
    }
    return Text.of(
        COLUMNS.stream()
            .filter(column -> !column.value().apply(row).equals(Text.EMPTY))
            .map(column -> Text.spaced(column.name(), column.value().apply(row)))
            .toList());
  }

  @Override
  public String key() {
    return DataContent.digest(
        rows.stream()
            .map(row -> row.name() + "\t" + describe(row).stored())
            .sorted()
            .collect(Collectors.joining("\n")));
  }

  @Override
  public void since(DataContent older, Text place, Sink sink) {
    if (!(older instanceof ScheduleContent old)) {
      DataContent.super.since(older, place, sink);
      return;
    }
    Pairing<Row> pairing = new Pairing<>(old.rows, rows).by(Row::name);
    for (Row now : rows) {
      Text at = ChangeText.POSITION.of(place, now.name());
      pairing
          .predecessor(now)
          .ifPresentOrElse(
              before -> row(before, now, at, sink),
              () -> sink.accept(at, ChangeText.ADDED_AS.of(describe(now))));
    }
    pairing
        .removed()
        .forEach(
            row -> sink.accept(ChangeText.POSITION.of(place, row.name()), ChangeText.REMOVED.of()));
  }

  private static void row(Row old, Row now, Text place, Sink sink) {
    if (!old.problems().isEmpty() || !now.problems().isEmpty()) {
      if (!describe(old).equals(describe(now))) {
        sink.accept(place, ChangeText.ROW_WAS.of(describe(old), describe(now)));
      }
      return;
    }
    for (Column column : COLUMNS) {
      Text before = column.value().apply(old);
      Text after = column.value().apply(now);
      if (!before.equals(after)) {
        sink.accept(place, ElementChanges.whole(column.name(), before, after));
      }
    }
  }
}
