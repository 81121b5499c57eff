package org.panetherm.analysis.glazing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.optics.Broadband;
import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.glazing.optics.Spectrum;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Pane;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** What a reader of the results must know about a valid glazing's optical data. */
public final class OpticsRemarks {

  /**
   * In m, and as a share: about what EN 572-2 allows float glass to differ from its nominal
   * thickness.
   */
  private static final double TOLERANCE = 0.2001e-3;

  private static final double RELATIVE_TOLERANCE = 0.03;

  /** A corrected emissivity below this is that of a low-e coating. */
  private static final double LOW_EMISSIVITY = 0.5;

  /** A doubt about one pane, and the element whose line gives cause for it. */
  public record Warning(Pane pane, EObject cause, String code, Text sentence) {
    Warning(Pane pane, String code, Text sentence) {
      this(pane, pane, code, sentence);
    }
  }

  private OpticsRemarks() {}

  /** Where the absorptances come from, and how exact they are. */
  public static List<Text> assumptions(Glazing glazing) {
    List<Text> assumptions = new ArrayList<>();
    List<Pane> panes = GlazingReader.panes(glazing);
    if (!panes.stream().allMatch(GlassData::isGiven)) {
      return assumptions;
    }
    assumptions.add(OpticalDataText.NORMAL_INCIDENCE.of());
    List<Integer> broadband = new ArrayList<>();
    for (Pane pane : panes) {
      OpticalLayer layer = GlassData.of(pane).orElseThrow().layer();
      int number = panes.indexOf(pane) + 1;
      assumptions.addAll(
          GlassData.flaws((pane.getGlass() != null ? pane.getGlass() : pane).getSpectrum()));
      if (layer instanceof Broadband) {
        broadband.add(number);
      } else if (layer instanceof Spectrum spectrum
          && spectrum.samples().get(0).wavelength() > Spectrum.SHORTEST + Spectrum.ROUNDING) {
        assumptions.add(OpticalDataText.SPECTRUM_BEGINS_LATE.of(number));
      }
      if (pane.getGlass() != null && GlazResource.of(pane.getGlass()).isLibrary()) {
        assumptions.add(
            pane.getGlass().getSource() == null
                ? OpticalDataText.LIBRARY_GLASS.of(pane.getGlass().getName())
                : OpticalDataText.LIBRARY_GLASS_SOURCE.of(
                    pane.getGlass().getName(),
                    GenericGlassText.source(pane.getGlass().getSource())));
      }
    }
    if (!broadband.isEmpty()) {
      assumptions.add(OpticalDataText.BROADBAND.of(broadband.size(), broadband));
    }
    return assumptions.stream().distinct().toList();
  }

  /** Where it comes from, for each pane with optical data. */
  public static Optional<Text> origin(Pane pane) {
    return GlassData.of(pane)
        .map(
            data ->
                pane.isRescaled()
                    ? OpticalDataText.RESCALED.of(data.origin(), mm(data.thickness().orElseThrow()))
                    : data.origin());
  }

  public static List<Warning> warnings(Glazing glazing) {
    List<Warning> warnings = new ArrayList<>();
    List<Pane> panes = GlazingReader.panes(glazing);
    if (panes.stream().noneMatch(GlassData::isGiven)) {
      return warnings;
    }
    var built = GlazingReader.read(glazing).panes();
    for (int i = 0; i < panes.size(); i++) {
      Pane pane = panes.get(i);
      Text name = OpticalDataText.PANE.of(i + 1, Words.quoted(glazing.getName()));
      Optional<GlassData> data = GlassData.of(pane);
      if (data.isEmpty()) {
        warnings.add(new Warning(pane, Codes.NO_EFFECT, OpticalDataText.NO_EN410_RESULTS.of(name)));
        continue;
      }

      if (!pane.isRescaled()) {
        thickness(data.get(), built.get(i).thickness(), name)
            .ifPresent(sentence -> warnings.add(new Warning(pane, Codes.SPECTRUM, sentence)));
      }
      double[] emissivities = {built.get(i).outerEmissivity(), built.get(i).innerEmissivity()};
      int outerFace = 2 * i + 1;
      EObject cause =
          glazing.getCoatings().stream()
              .filter(
                  coating ->
                      (int) (Properties.value(coating.getPosition()) - 1) / 2 == outerFace / 2)
              .<EObject>map(coating -> coating)
              .findFirst()
              .orElse(pane);
      coating(data.get(), emissivities, outerFace, name)
          .or(() -> overruled(data.get(), emissivities, outerFace, name))
          .or(() -> againstSpectrum(pane, data.get(), outerFace, name))
          .ifPresent(sentence -> warnings.add(new Warning(pane, cause, Codes.COATING, sentence)));
    }
    return warnings;
  }

  static boolean isSameThickness(double measured, double own) {
    return Math.abs(measured - own) <= Math.max(TOLERANCE, RELATIVE_TOLERANCE * own);
  }

  private static Optional<Text> thickness(GlassData data, double own, Text name) {
    double measured = data.thickness().orElse(own);
    if (isSameThickness(measured, own)) {
      return Optional.empty();
    }
    Text said = OpticalDataText.OTHER_THICKNESS.of(name, mm(measured), mm(own));
    return Optional.of(
        data.looksBare() ? Text.spaced(said, OpticalDataText.CAN_BE_RESCALED.of()) : said);
  }

  /** Finds a low-e coating that the optical data and the emissivities do not agree on. */
  private static Optional<Text> coating(
      GlassData data, double[] emissivities, int outerFace, Text name) {
    OptionalInt stated =
        IntStream.of(0, 1)
            .filter(face -> data.emissivity(face).orElse(1) < LOW_EMISSIVITY)
            .findFirst();
    OptionalInt inData = stated.isPresent() ? stated : data.mirrorFace();
    OptionalInt inUse =
        IntStream.of(0, 1)
            .filter(face -> emissivities[face] < LOW_EMISSIVITY && inData.orElse(-1) != face)
            .findFirst();
    if (inData.isPresent()
        && inUse.isPresent()
        && data.emissivity(inUse.getAsInt()).orElse(1) >= LOW_EMISSIVITY) {
      return Optional.of(
          OpticalDataText.COATING_ON_OTHER_FACE.of(
              name, outerFace + inData.getAsInt(), outerFace + inUse.getAsInt()));
    }
    if (stated.isEmpty()
        && inData.isPresent()
        && emissivities[inData.getAsInt()] >= LOW_EMISSIVITY
        && data.emissivity(inData.getAsInt()).isEmpty()) {
      int face = outerFace + inData.getAsInt();
      return Optional.of(OpticalDataText.LOOKS_COATED.of(name, face, face));
    }
    if (inUse.isPresent() && data.looksBare()) {
      return Optional.of(OpticalDataText.LOOKS_UNCOATED.of(name, outerFace + inUse.getAsInt()));
    }
    return Optional.empty();
  }

  /**
   * Finds a 'coating' that gives a low-e layer to a face which the data call bare, or the reverse.
   */
  private static Optional<Text> overruled(
      GlassData data, double[] emissivities, int outerFace, Text name) {
    return IntStream.of(0, 1)
        .filter(
            face ->
                isLow(data.emissivity(face).orElse(emissivities[face]))
                    != isLow(emissivities[face]))
        .<Text>mapToObj(
            face ->
                OpticalDataText.EMISSIVITY_OVERRULED.of(
                    name,
                    outerFace + face,
                    Figure.of(data.emissivity(face).orElseThrow()),
                    Figure.of(emissivities[face])))
        .findFirst();
  }

  /** Finds a low emissivity in the data on the face opposite to the spectrum's coating. */
  private static Optional<Text> againstSpectrum(
      Pane pane, GlassData data, int outerFace, Text name) {
    return data.mirrorFace().stream()
        .filter(face -> isLow(data.emissivity(1 - face).orElse(1)))
        .filter(face -> !isLow(data.emissivity(face).orElse(1)) || fileCallsBare(pane, 1 - face))
        .<Text>mapToObj(
            face -> OpticalDataText.FACES_MIXED_UP.of(name, outerFace + face, outerFace + 1 - face))
        .findFirst();
  }

  /** A glass may overrule the emissivities of its file. The face is that of the installed pane. */
  private static boolean fileCallsBare(Pane pane, int face) {
    if (pane.getGlass() == null) {
      return false;
    }
    MeasuredGlass file = SpectrumFiles.glass(pane.getGlass().getSpectrum());
    return !isLow(
        (face == 0 != pane.isFlipped() ? file.frontEmissivity() : file.backEmissivity()).orElse(0));
  }

  private static Text mm(double metres) {
    return Figure.of(1000 * metres);
  }

  private static boolean isLow(double emissivity) {
    return emissivity < LOW_EMISSIVITY;
  }
}
