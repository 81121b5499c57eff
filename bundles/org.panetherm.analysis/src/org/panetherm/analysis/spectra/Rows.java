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

  /** A share may be off by less than this. Published files sum to as much as 100.8 %. */
  private static final double NOISE = 0.01 - 1e-9;

  /** Files hold numbers of single precision. */
  private static final double PRECISION = 1e-6;

  private record Row(
      int line,
      double wavelength,
      double transmittance,
      double backTransmittance,
      double front,
      double back) {
    /** How far the shares lie below nothing, or sum to more than all. */
    double excess() {
      return Math.max(
          Math.max(transmittance + front, backTransmittance + back) - 1,
          -Math.min(Math.min(transmittance, backTransmittance), Math.min(front, back)));
    }

    double asymmetry() {
      return Math.abs(transmittance - backTransmittance);
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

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
    add(line, wavelength, transmittance, transmittance, front, back);
  }

  void add(
      int line,
      double wavelength,
      double transmittance,
      double backTransmittance,
      double front,
      double back) {
    rows.add(new Row(line, wavelength, transmittance, backTransmittance, front, back));
  }

  /** The sum of a direct and a diffuse share, neither of which may hide the other's mistake. */
  static double total(int line, double direct, double diffuse) {
    if (Math.min(direct, diffuse) <= -NOISE) {
      throw mistake(
          line,
          "A share cannot be negative, but this is %s."
              .formatted(Words.number(Math.min(direct, diffuse))));
    }
    return direct + diffuse;
  }

  /** What {@link #spectrum} has mended. */
  List<String> warnings() {
    return warnings;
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
    noteMended(rows.subList(0, samples.size()));
    return new Spectrum(samples);
  }

  private void noteMended(List<Row> used) {
    List<Row> noisy = used.stream().filter(row -> row.excess() > PRECISION).toList();
    noisy.stream()
        .max(Comparator.comparingDouble(Row::excess))
        .ifPresent(
            worst ->
                warnings.add(
                    "In %d of its rows the shares are below 0 or sum to more than 100 %%, most in line %d, by %s %%. That is taken for noise and cut off."
                        .formatted(
                            noisy.size(), worst.line(), Figures.text(100 * worst.excess()))));
    used.stream()
        .max(Comparator.comparingDouble(Row::asymmetry))
        .filter(row -> row.asymmetry() > NOISE)
        .ifPresent(
            worst ->
                warnings.add(
                    "Its two faces differ in transmittance, most in line %d, by %s %%. That of the front is used, and the back reflectance takes up the difference."
                        .formatted(worst.line(), Figures.text(100 * worst.asymmetry()))));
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
    if (highest > 1 + NOISE) {
      throw mistake(
          row.line(),
          at
              + Words.number(highest)
              + " is more than 1. If the values are in percent, divide them by 100.");
    }
    try {
      return new Spectrum.Sample(row.wavelength() * unit, shares(row));
    } catch (CalculationException e) {
      throw mistake(
          row.line(),
          at + Character.toLowerCase(e.getMessage().charAt(0)) + e.getMessage().substring(1));
    }
  }

  /** A layer has one transmittance. The back reflectance is set so that both absorptances hold. */
  private static Shares shares(Row row) {
    if (row.excess() > NOISE) {
      // Shares refuses the face that is at fault, and says why.
      boolean frontIsSound =
          Math.min(row.transmittance(), row.front()) >= -NOISE
              && row.transmittance() + row.front() <= 1 + NOISE;
      return frontIsSound
          ? new Shares(row.backTransmittance(), 0, row.back())
          : new Shares(row.transmittance(), row.front(), 0);
    }
    double passed = within(row.transmittance(), 1);
    double back = row.back() + (row.backTransmittance() - row.transmittance());
    return new Shares(passed, within(row.front(), 1 - passed), within(back, 1 - passed));
  }

  private static double within(double share, double most) {
    return Math.max(0, Math.min(most, share));
  }

  private static String nanometres(Row row, double unit) {
    return Figures.text(row.wavelength() * unit / NANOMETRE) + " nm";
  }
}
