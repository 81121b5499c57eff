package org.panetherm.analysis.spectra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.glazing.optics.Spectrum;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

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
  private final List<Text> warnings = new ArrayList<>();

  static CalculationException mistake(int line, Text sentence) {
    return new CalculationException(SpectrumFileText.IN_LINE.of(line, sentence));
  }

  /** Reads a number with a decimal point or comma. */
  static double number(int line, String written) {
    String text = written.replace('\u2212', '-');
    if (!NUMBER.matcher(text).matches()) {
      throw mistake(
          line,
          text.isEmpty()
              ? SpectrumFileText.NUMBER_MISSING.of()
              : SpectrumFileText.NOT_A_NUMBER.of(Words.quoted(text)));
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  /** Converts a header's thickness from mm to m. */
  static OptionalDouble thickness(int line, double millimetres) {
    if (!(millimetres >= 0.01 && millimetres <= 200)) {
      throw mistake(line, SpectrumFileText.IMPOSSIBLE_THICKNESS.of(millimetres));
    }
    return OptionalDouble.of(millimetres / 1000);
  }

  static OptionalDouble emissivity(int line, double value) {
    if (!(value > 0 && value <= 1)) {
      throw mistake(line, SpectrumFileText.IMPOSSIBLE_EMISSIVITY.of(value));
    }
    return OptionalDouble.of(value);
  }

  static void requireOpaque(int line, double infraredTransmittance) {
    if (infraredTransmittance > 0.01) {
      throw mistake(line, SpectrumFileText.PASSES_THERMAL_RADIATION.of());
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
      throw mistake(line, SpectrumFileText.NEGATIVE_SHARE.of(Math.min(direct, diffuse)));
    }
    return direct + diffuse;
  }

  /** What {@link #spectrum} has mended. */
  List<Text> warnings() {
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
      throw new CalculationException(SpectrumFileText.NO_ROWS.of());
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
          SpectrumFileText.WAVELENGTHS_IN_OTHER_UNIT.of(
              unit == NANOMETRE ? "nm" : "µm", first.wavelength(), last.wavelength()));
    }
    boolean beginsLate = first.wavelength() * unit > Spectrum.LATEST_START + Spectrum.ROUNDING;
    if (beginsLate || last.wavelength() * unit < Spectrum.LONGEST - Spectrum.ROUNDING) {
      throw mistake(
          (beginsLate ? first : last).line(),
          SpectrumFileText.RANGE_TOO_SHORT.of(nanometres(first, unit), nanometres(last, unit)));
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
                    SpectrumFileText.NOISE_CUT_OFF.of(
                        noisy.size(), worst.line(), Figure.of(100 * worst.excess()))));
    used.stream()
        .max(Comparator.comparingDouble(Row::asymmetry))
        .filter(row -> row.asymmetry() > NOISE)
        .ifPresent(
            worst ->
                warnings.add(
                    SpectrumFileText.TRANSMITTANCES_DIFFER.of(
                        worst.line(), Figure.of(100 * worst.asymmetry()))));
  }

  private static void checkStep(Row before, Row row, double unit) {
    if ((row.wavelength() - before.wavelength()) * unit < Spectrum.ROUNDING) {
      throw mistake(
          row.line(),
          SpectrumFileText.WAVELENGTH_GIVEN_TWICE.of(nanometres(row, unit), before.line()));
    }
    if (Spectrum.isHole(before.wavelength() * unit, row.wavelength() * unit)) {
      throw mistake(
          row.line(),
          SpectrumFileText.ROWS_MISSING.of(nanometres(before, unit), nanometres(row, unit)));
    }
  }

  private static Spectrum.Sample sample(Row row, double unit) {

    double highest = Math.max(row.transmittance(), Math.max(row.front(), row.back()));
    if (highest > 1 + NOISE) {
      throw mistake(
          row.line(), SpectrumFileText.SHARE_ABOVE_ONE.of(nanometres(row, unit), highest));
    }
    try {
      return new Spectrum.Sample(row.wavelength() * unit, shares(row));
    } catch (CalculationException e) {
      throw mistake(row.line(), SpectrumFileText.AT_WAVELENGTH.of(nanometres(row, unit), e));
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

  private static Text nanometres(Row row, double unit) {
    return Text.spaced(Figure.of(row.wavelength() * unit / NANOMETRE), "nm");
  }
}
