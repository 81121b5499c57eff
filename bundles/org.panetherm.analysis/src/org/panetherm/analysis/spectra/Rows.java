package org.panetherm.analysis.spectra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Figures;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.glazing.optics.Spectrum;

/** Collects the rows of a spectrum, in any order, and gives each mistake its line. */
final class Rows {
  static final double MICROMETRE = 1e-6;
  static final double NANOMETRE = 1e-9;

  /** No file in µm goes as far, and every file in nm goes further. */
  private static final double BETWEEN_UNITS = 200;

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,2})?");

  private record Row(
      int line, double wavelength, double transmittance, double front, double back) {}

  private final List<Row> rows = new ArrayList<>();

  static CalculationException mistake(int line, String sentence) {
    return new CalculationException("Line " + line + ": " + sentence);
  }

  /** Reads a number with a decimal point or comma. */
  static double number(int line, String written) {
    String text = written.replace('\u2212', '-');
    if (!NUMBER.matcher(text).matches()) {
      throw mistake(
          line, text.isEmpty() ? "A number is missing." : Words.quoted(text) + " is not a number.");
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  /** Converts a header's thickness from mm to m. */
  static OptionalDouble thickness(int line, double millimetres) {
    if (!(millimetres >= 0.01 && millimetres <= 200)) {
      throw mistake(
          line,
          "No glass is " + Words.number(millimetres) + " mm thick. Write the thickness in mm.");
    }
    return OptionalDouble.of(millimetres / 1000);
  }

  static OptionalDouble emissivity(int line, double value) {
    if (!(value > 0 && value <= 1)) {
      throw mistake(
          line,
          "An emissivity lies above 0 and at most at 1, but this is " + Words.number(value) + ".");
    }
    return OptionalDouble.of(value);
  }

  static void requireOpaque(int line, double infraredTransmittance) {
    if (infraredTransmittance > 0.01) {
      throw mistake(
          line,
          "This layer passes thermal radiation. EN 673 holds only for layers that are opaque to it.");
    }
  }

  void add(int line, double wavelength, double transmittance, double front, double back) {
    rows.add(new Row(line, wavelength, transmittance, front, back));
  }

  /** Of the transmittance (1), the front reflectance (2) or the back one (3). */
  double highest(int column) {
    return rows.stream()
        .mapToDouble(
            row -> column == 1 ? row.transmittance() : column == 2 ? row.front() : row.back())
        .max()
        .orElse(0);
  }

  /**
   * The spectrum, given the file's unit of wavelength in m. Without one, only one unit can cover
   * the solar range.
   */
  Spectrum spectrum(OptionalDouble statedUnit) {
    if (rows.isEmpty()) {
      throw new CalculationException(
          "It holds no rows of wavelength, transmittance and two reflectances.");
    }
    rows.sort(Comparator.comparingDouble(Row::wavelength));
    Row first = rows.get(0);
    Row last = rows.get(rows.size() - 1);
    double apparent =
        rows.get(rows.size() / 2).wavelength() > BETWEEN_UNITS ? NANOMETRE : MICROMETRE;
    double unit = statedUnit.orElse(apparent);
    if (unit != apparent) {
      throw mistake(
          first.line(),
          "The wavelengths should be in %s, but run from %s to %s. Correct them or their unit."
              .formatted(
                  unit == NANOMETRE ? "nm" : "µm",
                  Words.number(first.wavelength()),
                  Words.number(last.wavelength())));
    }
    boolean beginsLate = first.wavelength() * unit > Spectrum.LATEST_START + Spectrum.ROUNDING;
    if (beginsLate || last.wavelength() * unit < Spectrum.LONGEST - Spectrum.ROUNDING) {
      throw mistake(
          (beginsLate ? first : last).line(),
          "The spectrum runs from %s to %s, but EN 410 needs 300 nm to 2500 nm. Check the unit, or use a data sheet's 'solar' values."
              .formatted(nanometres(first, unit), nanometres(last, unit)));
    }
    List<Spectrum.Sample> samples = new ArrayList<>();
    Row before = null;
    for (Row row : rows) {
      if (before != null) {
        checkStep(before, row, unit);
        if (before.wavelength() * unit > Spectrum.LONGEST - Spectrum.ROUNDING) {
          break; // The thermal range is not used.
        }
      }
      samples.add(sample(row, unit));
      before = row;
    }
    return new Spectrum(samples);
  }

  private static void checkStep(Row before, Row row, double unit) {
    if ((row.wavelength() - before.wavelength()) * unit < Spectrum.ROUNDING) {
      throw mistake(
          row.line(),
          "%s was given in line %d already. Keep one row for it."
              .formatted(nanometres(row, unit), before.line()));
    }
    if (Spectrum.isHole(before.wavelength() * unit, row.wavelength() * unit)) {
      throw mistake(
          row.line(),
          "Rows are missing between %s and %s. A step may be 100 nm at most."
              .formatted(nanometres(before, unit), nanometres(row, unit)));
    }
  }

  private static Spectrum.Sample sample(Row row, double unit) {
    String at = "At " + nanometres(row, unit) + ", ";
    double highest = Math.max(row.transmittance(), Math.max(row.front(), row.back()));
    if (highest > 1) {
      throw mistake(
          row.line(),
          at
              + Words.number(highest)
              + " is more than 1. If the values are in percent, divide them by 100.");
    }
    try {
      return new Spectrum.Sample(
          row.wavelength() * unit, new Shares(row.transmittance(), row.front(), row.back()));
    } catch (CalculationException e) {
      throw mistake(
          row.line(),
          at + Character.toLowerCase(e.getMessage().charAt(0)) + e.getMessage().substring(1));
    }
  }

  private static String nanometres(Row row, double unit) {
    return Figures.text(row.wavelength() * unit / NANOMETRE) + " nm";
  }
}
