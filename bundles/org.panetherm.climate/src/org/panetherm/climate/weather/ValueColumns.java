package org.panetherm.climate.weather;

import java.util.EnumMap;
import java.util.Map;

/** Where a table holds each quantity. It copies them from row after row. */
final class ValueColumns {
  private final Map<Column, Integer> places = new EnumMap<>(Column.class);
  private final Thousands thousands = new Thousands();

  /** Adds a quantity, unless its column is -1. */
  ValueColumns with(Column quantity, int column) {
    if (column >= 0) {
      places.put(quantity, column);
    }
    return this;
  }

  boolean has(Column quantity) {
    return places.containsKey(quantity);
  }

  /** Into the row that the builder has just started. */
  void copy(Row row, WeatherData.Builder data) {
    places.forEach(
        (quantity, column) -> {
          data.set(quantity, row.measured(column));
          if (quantity != Column.TEMPERATURE) {
            thousands.inspect(row, column);
          }
        });
  }

  /** After the last row. */
  WeatherData build(WeatherData.Builder data) {
    thousands.refuseDoubt();
    return data.build();
  }
}
