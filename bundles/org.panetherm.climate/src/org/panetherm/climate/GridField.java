package org.panetherm.climate;

import java.util.Arrays;

/** One quantity at the points of the design grid. */
final class GridField {
  private static final double SPACING = 0.75; // degrees
  private static final int ROWS = 1 + (int) Math.round(row(DesignGrid.NORTH));
  private static final int COLUMNS = 1 + (int) Math.round(column(DesignGrid.EAST));

  private final double[] values = new double[ROWS * COLUMNS];

  GridField() {
    Arrays.fill(values, Double.NaN); // a point that a file lacks must not read as zero
  }

  void set(double latitude, double longitude, double value) {
    values[(int) (row(latitude) + 0.5) * COLUMNS + (int) (column(longitude) + 0.5)] = value;
  }

  /** Bilinear between the four points around a site within the grid. */
  double at(Site site) {
    double row = row(site.latitude());
    double column = column(site.longitude());
    int southRow = Math.min((int) row, ROWS - 2);
    int westColumn = Math.min((int) column, COLUMNS - 2);
    int corner = southRow * COLUMNS + westColumn;
    double south = blend(values[corner], values[corner + 1], column - westColumn);
    double north =
        blend(values[corner + COLUMNS], values[corner + COLUMNS + 1], column - westColumn);
    return blend(south, north, row - southRow);
  }

  private static double blend(double from, double to, double share) {
    return from + share * (to - from);
  }

  private static double row(double latitude) {
    return (latitude - DesignGrid.SOUTH) / SPACING;
  }

  private static double column(double longitude) {
    return (longitude - DesignGrid.WEST) / SPACING;
  }
}
