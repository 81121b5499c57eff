package org.panetherm.analysis.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.glazing.optics.Spectrum;
import org.panetherm.glazing.optics.Weighting;
import org.panetherm.text.Text;

/** What a file states beside its rows. It must agree with itself, and with the spectrum. */
final class GlassHeader {
  /** An emissivity below this is that of a low-e coating. */
  private static final double LOW_EMISSIVITY = 0.5;

  /** At 2500 nm bare glass reflects under 10 %, and a low-e coating well over this. */
  private static final double MIRROR = 0.3;

  /** An open face that reflects so much at 2500 nm cannot radiate as bare glass does. */
  private static final double STRONG_MIRROR = 0.6;

  private OptionalDouble thickness = OptionalDouble.empty();
  private OptionalDouble front = OptionalDouble.empty();
  private OptionalDouble back = OptionalDouble.empty();
  private int emissivityLine;
  private String type = "";
  private String coatedSide = "";
  private int coatedSideLine;

  void thickness(int line, double millimetres) {
    thickness = once(line, thickness, Rows.thickness(line, millimetres));
  }

  void frontEmissivity(int line, double value) {
    front = once(line, front, Rows.emissivity(line, value));
    emissivityLine = line;
  }

  void backEmissivity(int line, double value) {
    back = once(line, back, Rows.emissivity(line, value));
    emissivityLine = line;
  }

  void type(String written) {
    type = written.strip().toLowerCase(Locale.ROOT);
  }

  void coatedSide(int line, String written) {
    String side = written.strip().toLowerCase(Locale.ROOT);
    if (side.matches("front|back|both|neither")) {
      if (!coatedSide.isEmpty() && !coatedSide.equals(side)) {
        throw contradiction(line);
      }
      coatedSide = side;
      coatedSideLine = line;
    }
  }

  private static OptionalDouble once(int line, OptionalDouble earlier, OptionalDouble now) {
    if (earlier.isPresent() && !earlier.equals(now)) {
      throw contradiction(line);
    }
    return now;
  }

  private static RuntimeException contradiction(int line) {
    return Rows.mistake(line, SpectrumFileText.STATED_TWICE.of());
  }

  /** The glass of these rows, whose unit of wavelength in m may be stated. */
  MeasuredGlass glass(Rows rows, OptionalDouble unit) {
    Spectrum spectrum = rows.spectrum(unit);
    List<Text> warnings = new ArrayList<>(rows.warnings());
    if (!coatedSide.isEmpty()) {
      compareSides(spectrum.at(Weighting.Band.SOLAR, Spectrum.LONGEST), warnings);
    }
    boolean layered = !type.matches("(monolithic)?") || coatedSide.matches("front|back|both");
    return new MeasuredGlass(spectrum, thickness, front, back, layered, warnings);
  }

  /** Where the coated side and the emissivities disagree, the spectrum is the third witness. */
  private void compareSides(Shares infrared, List<Text> warnings) {
    boolean lowFront = front.orElse(1) < LOW_EMISSIVITY;
    boolean lowBack = back.orElse(1) < LOW_EMISSIVITY;
    double most = Math.max(infrared.frontReflectance(), infrared.backReflectance());
    boolean mirrorInFront = infrared.frontReflectance() > infrared.backReflectance();
    boolean named =
        lowFront && coatedSide.matches("front|both") || lowBack && coatedSide.matches("back|both");
    if ((lowFront || lowBack) && !named) {
      if (most <= MIRROR || !(mirrorInFront ? lowFront : lowBack)) {
        throw Rows.mistake(
            coatedSideLine,
            (lowFront ? SpectrumFileText.FRONT_NOT_COATED : SpectrumFileText.BACK_NOT_COATED)
                .of(coatedSide, emissivityLine));
      }
      warnings.add(SpectrumFileText.COATED_SIDE_OVERRULED.of(coatedSideLine, emissivityLine));
    } else if (!named
        && emissivityLine > 0
        && most > STRONG_MIRROR
        && type.startsWith("coated")
        && coatedSide.equals(mirrorInFront ? "front" : "back")) {
      warnings.add(
          SpectrumFileText.MIRROR_WITHOUT_LOW_EMISSIVITY.of(coatedSideLine, emissivityLine));
    }
  }
}
