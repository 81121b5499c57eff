package org.panetherm.glazing.optics;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * What a data file says of one glass.
 *
 * @param thickness in m
 * @param frontEmissivity hemispherical, which EN 673 calls corrected
 * @param layered whether the file calls it coated, laminated or filmed, so that it cannot be
 *     rescaled
 * @param warnings what the reader mended or passed over, in sentences that name the line
 */
public record MeasuredGlass(
    Spectrum spectrum,
    OptionalDouble thickness,
    OptionalDouble frontEmissivity,
    OptionalDouble backEmissivity,
    boolean layered,
    List<Text> warnings) {
  private static final double THINNEST = 1e-5;
  private static final double THICKEST = 0.2;

  public MeasuredGlass {
    Objects.requireNonNull(spectrum);
    warnings = List.copyOf(warnings);
    double metres = thickness.orElse(THINNEST);
    if (!(metres >= THINNEST && metres <= THICKEST)) {
      throw new CalculationException(
          GlazingErrorText.IMPOSSIBLE_THICKNESS.of(Figure.of(1000 * metres)));
    }
    for (double emissivity : new double[] {frontEmissivity.orElse(1), backEmissivity.orElse(1)}) {
      ParameterText.EMISSIVITY.requireShare(emissivity);
      ParameterText.EMISSIVITY.requirePositive(emissivity);
    }
  }

  /** From a file that gave no cause for a warning. */
  public MeasuredGlass(
      Spectrum spectrum,
      OptionalDouble thickness,
      OptionalDouble frontEmissivity,
      OptionalDouble backEmissivity,
      boolean layered) {
    this(spectrum, thickness, frontEmissivity, backEmissivity, layered, List.of());
  }

  /** From a file that holds nothing but the spectrum. */
  public MeasuredGlass(Spectrum spectrum) {
    this(spectrum, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), false);
  }
}
