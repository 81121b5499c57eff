package org.panetherm.evidence.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads a published table from CSV. An attribute of its figures is given for the whole table by a
 * line "# name: value", for each column by a row that starts with "@name", or for each row by a
 * column headed "@name". The first column labels the rows.
 */
final class TableReader {
  /** What a table can say about its figures. */
  private enum Attribute {
    SOURCE,
    TITLE,
    SUBJECT,
    METHOD,
    FACING,
    SITUATION,
    PART,
    QUANTITY,
    UNIT,
    TOLERANCE,
    UNSAFE;

    static Attribute named(String name) {
      return valueOf(name.substring(1).strip().toUpperCase(Locale.ROOT));
    }
  }

  private final Map<Attribute, String> ofTable = new EnumMap<>(Attribute.class);
  private final Map<Attribute, List<String>> ofColumns = new EnumMap<>(Attribute.class);
  private final List<Table.Row> rows = new ArrayList<>();
  private List<String> header = List.of();

  private TableReader() {}

  static Table read(String file, List<String> lines) {
    var reader = new TableReader();
    for (int i = 0; i < lines.size(); i++) {
      try {
        reader.readLine(lines.get(i));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    if (reader.rows.isEmpty()) {
      throw new IllegalArgumentException(file + ": The table has no figures.");
    }
    return reader.table();
  }

  private void readLine(String line) {
    if (line.startsWith("#")) {
      String[] pair = line.split(":", 2);
      ofTable.put(Attribute.named(pair[0]), pair.length == 2 ? pair[1].strip() : "");
      return;
    }
    List<String> cells = Csv.cells(line);
    if (header.isEmpty()) {
      header = cells;
    } else if (cells.size() != header.size()) {
      throw new IllegalArgumentException("Expected " + header.size() + " cells.");
    } else if (line.startsWith("@")) {
      ofColumns.put(Attribute.named(cells.get(0)), cells);
    } else {
      List<Figure> figures = new ArrayList<>();
      for (int column = 1; column < cells.size(); column++) {
        if (!header.get(column).startsWith("@")) {
          figures.add(figure(cells, column));
        }
      }
      rows.add(new Table.Row(cells.get(0), figures));
    }
  }

  private Figure figure(List<String> cells, int column) {
    Map<Attribute, String> all = new EnumMap<>(ofTable);
    ofColumns.forEach((attribute, values) -> all.put(attribute, values.get(column)));
    for (int i = 0; i < cells.size(); i++) {
      if (header.get(i).startsWith("@")) {
        all.put(Attribute.named(header.get(i)), cells.get(i));
      }
    }
    return new Figure(
        required(all, Attribute.SOURCE) + ", " + cells.get(0) + ", " + header.get(column),
        new Key(
            all.getOrDefault(Attribute.SUBJECT, ""),
            all.getOrDefault(Attribute.METHOD, ""),
            all.getOrDefault(Attribute.FACING, ""),
            all.getOrDefault(Attribute.SITUATION, ""),
            all.getOrDefault(Attribute.PART, ""),
            required(all, Attribute.QUANTITY)),
        new BigDecimal(cells.get(column).replaceFirst("^> ", "")),
        cells.get(column).startsWith("> "),
        required(all, Attribute.UNIT),
        new BigDecimal(required(all, Attribute.TOLERANCE)),
        Figure.Side.valueOf(required(all, Attribute.UNSAFE).toUpperCase(Locale.ROOT)));
  }

  private Table table() {
    List<String> labels = new ArrayList<>(List.of(header.get(0).replace("@", "")));
    header.stream().skip(1).filter(name -> !name.startsWith("@")).forEach(labels::add);
    return new Table(
        required(ofTable, Attribute.SOURCE), required(ofTable, Attribute.TITLE), labels, rows);
  }

  private static String required(Map<Attribute, String> attributes, Attribute attribute) {
    String value = attributes.get(attribute);
    if (value == null) {
      throw new IllegalArgumentException(
          "The " + attribute.name().toLowerCase(Locale.ROOT) + " is missing.");
    }
    return value;
  }
}
