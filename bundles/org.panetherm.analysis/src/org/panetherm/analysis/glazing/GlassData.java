package org.panetherm.analysis.glazing;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.panetherm.glazing.Emissivity;
import org.panetherm.glazing.optics.Broadband;
import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.glazing.optics.OpticalStack;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.glazing.optics.Spectrum;
import org.panetherm.glazing.optics.Weighting;
import org.panetherm.model.assembly.BandValues;
import org.panetherm.model.assembly.DataPath;
import org.panetherm.model.assembly.Glass;
import org.panetherm.model.assembly.Optical;
import org.panetherm.model.assembly.Pane;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.text.Text;

/**
 * The optical data of a pane, from its own block or from a named glass.
 *
 * @param origin where they come from, in words
 * @param thickness in m, for which they hold
 * @param front the corrected emissivity, where the data give one
 */
public record GlassData(
    Text origin,
    OpticalLayer layer,
    OptionalDouble thickness,
    OptionalDouble front,
    OptionalDouble back,
    boolean layered) {
  /** At 2500 nm bare glass reflects under 10 %, and a low-e coating well over this. */
  private static final double MIRROR = 0.3;

  /** The most by which measurements of the two faces of bare glass differ. */
  private static final double ASYMMETRY = 0.015;

  /** Tells whether a pane names or holds optical data. */
  public static boolean isGiven(Pane pane) {
    return pane.getGlass() != null || pane.getSpectrum() != null || pane.getSolar() != null;
  }

  /** Those of a valid pane, turned as it is installed, at the thickness of the data. */
  static Optional<GlassData> of(Pane pane) {
    if (!isGiven(pane)) {
      return Optional.empty();
    }
    GlassData data = pane.getGlass() != null ? named(pane.getGlass()) : own(pane);
    return Optional.of(
        pane.isFlipped()
            ? new GlassData(
                OpticalDataText.FLIPPED.of(data.origin),
                data.layer.flipped(),
                data.thickness,
                data.back,
                data.front,
                data.layered)
            : data);
  }

  private static GlassData named(Glass glass) {
    GlassData data = own(glass);
    return new GlassData(
        glass.getSource() == null
            ? OpticalDataText.OF_GLASS.of(glass.getName(), data.origin)
            : OpticalDataText.OF_GLASS_WITH_SOURCE.of(
                glass.getName(), data.origin, GenericGlassText.source(glass.getSource())),
        data.layer,
        glass.getThickness() == null
            ? data.thickness
            : OptionalDouble.of(value(glass.getThickness())),
        emissivity(glass.getFrontEmissivity(), data.front),
        emissivity(glass.getBackEmissivity(), data.back),
        data.layered);
  }

  private static OptionalDouble emissivity(Quantity normal, OptionalDouble otherwise) {
    return normal == null ? otherwise : OptionalDouble.of(Emissivity.corrected(value(normal)));
  }

  private static GlassData own(Optical block) {
    if (block.getSpectrum() == null) {
      var layer =
          new Broadband(
              shares(block.getSolar()),
              Optional.ofNullable(block.getLight()).map(GlassData::shares));
      return new GlassData(
          OpticalDataText.OF_VALUES.of(),
          layer,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          false);
    }
    SpectrumFiles.Loaded file = SpectrumFiles.read(block.getSpectrum());
    MeasuredGlass glass = file.glass();
    return new GlassData(
        OpticalDataText.OF_SPECTRUM.of(SpectrumFiles.fileName(block.getSpectrum()), file.format()),
        glass.spectrum(),
        glass.thickness(),
        glass.frontEmissivity(),
        glass.backEmissivity(),
        glass.layered());
  }

  static Shares shares(BandValues values) {
    boolean alike = values.getReflectance() != null;
    return new Shares(
        value(values.getTransmittance()),
        value(alike ? values.getReflectance() : values.getFrontReflectance()),
        value(alike ? values.getReflectance() : values.getBackReflectance()));
  }

  /** What the reader of a spectrum has mended or passed over. The path may be null. */
  static List<Text> flaws(DataPath path) {
    return path == null
        ? List.of()
        : SpectrumFiles.glass(path).warnings().stream()
            .<Text>map(flaw -> OpticalDataText.SPECTRUM_FLAW.of(SpectrumFiles.fileName(path), flaw))
            .toList();
  }

  /** The emissivity of the front (0) or the back (1). */
  OptionalDouble emissivity(int face) {
    return face == 0 ? front : back;
  }

  /** The face, 0 for the front and 1 for the back, whose spectrum is that of a low-e coating. */
  OptionalInt mirrorFace() {
    Shares infrared = layer.at(Weighting.Band.SOLAR, Spectrum.LONGEST);
    return layer instanceof Spectrum
            && Math.max(infrared.frontReflectance(), infrared.backReflectance()) > MIRROR
        ? OptionalInt.of(infrared.frontReflectance() > infrared.backReflectance() ? 0 : 1)
        : OptionalInt.empty();
  }

  /** Tells whether nothing in the data points to a coating, a film or an interlayer. */
  boolean looksBare() {
    var alone = new OpticalStack(List.of(layer));
    double front = alone.solve(Weighting.SOLAR).reflectance();
    return !layered
        && mirrorFace().isEmpty()
        && !Emissivity.isCoated(this.front.orElse(Emissivity.UNCOATED))
        && !Emissivity.isCoated(back.orElse(Emissivity.UNCOATED))
        && Math.abs(front - alone.reversed().solve(Weighting.SOLAR).reflectance()) <= ASYMMETRY
        && front < 0.1; // two faces of glass reflect 8 %
  }
}
