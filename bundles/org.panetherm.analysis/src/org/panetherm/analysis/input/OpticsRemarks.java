package org.panetherm.analysis.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.Figures;
import org.panetherm.glazing.optics.Broadband;
import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.glazing.optics.Spectrum;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Pane;

/** What a reader of the results must know about a valid glazing's optical data. */
public final class OpticsRemarks {
  /** How the assumption begins that marks results as less exact. */
  public static final String BROADBAND = "Broadband values stand for every wavelength";

  /**
   * In m, and as a share: about what EN 572-2 allows float glass to differ from its nominal
   * thickness.
   */
  private static final double TOLERANCE = 0.2001e-3;

  private static final double RELATIVE_TOLERANCE = 0.03;

  /** A corrected emissivity below this is that of a low-e coating. */
  private static final double LOW_EMISSIVITY = 0.5;

  /** A doubt about one pane, and the element whose line gives cause for it. */
  public record Warning(Pane pane, EObject cause, String code, String sentence) {
    Warning(Pane pane, String code, String sentence) {
      this(pane, pane, code, sentence);
    }
  }

  private OpticsRemarks() {}

  /** Where the absorptances come from, and how exact they are. */
  public static List<String> assumptions(Glazing glazing) {
    List<String> assumptions = new ArrayList<>();
    List<Pane> panes = GlazingReader.panes(glazing);
    if (!panes.stream().allMatch(GlassData::isGiven)) {
      return assumptions;
    }
    assumptions.add(
        "The absorptances are calculated by EN 410 for normal incidence, and hold for every angle of the sun.");
    List<String> broadband = new ArrayList<>();
    for (Pane pane : panes) {
      OpticalLayer layer = GlassData.of(pane).orElseThrow().layer();
      String number = Integer.toString(panes.indexOf(pane) + 1);
      assumptions.addAll(
          GlassData.flaws((pane.getGlass() != null ? pane.getGlass() : pane).getSpectrum()));
      if (layer instanceof Broadband) {
        broadband.add(number);
      } else if (layer instanceof Spectrum spectrum
          && spectrum.samples().get(0).wavelength() > Spectrum.SHORTEST + Spectrum.ROUNDING) {
        assumptions.add(
            "The spectrum of pane "
                + number
                + " begins above 300 nm. Its first row stands for the rest, which is 0.05 % of the sun.");
      }
      if (pane.getGlass() != null && GlazResource.of(pane.getGlass()).isLibrary()) {
        assumptions.add(
            "The glass "
                + pane.getGlass().getName()
                + ": "
                + Objects.toString(pane.getGlass().getSource(), "from a library")
                + ".");
      }
    }
    if (!broadband.isEmpty()) {
      assumptions.add(
          BROADBAND
              + " in pane"
              + (broadband.size() > 1 ? "s " : " ")
              + String.join(", ", broadband)
              + ". This is less exact than spectra, most of all behind coated or tinted glass.");
    }
    return assumptions.stream().distinct().toList();
  }

  /** Where it comes from, for each pane with optical data. */
  public static Optional<String> origin(Pane pane) {
    return GlassData.of(pane)
        .map(
            data ->
                data.origin()
                    + (pane.isRescaled()
                        ? ", rescaled from " + millimetres(data.thickness().orElseThrow())
                        : ""));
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
      String name = "pane " + (i + 1) + " of " + Words.quoted(glazing.getName());
      Optional<GlassData> data = GlassData.of(pane);
      if (data.isEmpty()) {
        warnings.add(
            new Warning(
                pane,
                Codes.NO_EFFECT,
                "There are no EN 410 results, because "
                    + name
                    + " has no optical data. Add a 'glass', a 'spectrum' or 'solar' values."));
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

  private static Optional<String> thickness(GlassData data, double own, String name) {
    double measured = data.thickness().orElse(own);
    if (isSameThickness(measured, own)) {
      return Optional.empty();
    }
    return Optional.of(
        "The optical data of %s hold for %s, not %s, and are used as they are."
                .formatted(name, millimetres(measured), millimetres(own))
            + (data.looksBare() ? " Uncoated glass of one ply can be 'rescaled'." : ""));
  }

  /** Finds a low-e coating that the optical data and the emissivities do not agree on. */
  private static Optional<String> coating(
      GlassData data, double[] emissivities, int outerFace, String name) {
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
          "The optical data of %s have their coating on face %d, but a 'coating' is on face %d. Check whether the pane is 'flipped'."
              .formatted(name, outerFace + inData.getAsInt(), outerFace + inUse.getAsInt()));
    }
    if (stated.isEmpty()
        && inData.isPresent()
        && emissivities[inData.getAsInt()] >= LOW_EMISSIVITY
        && data.emissivity(inData.getAsInt()).isEmpty()) {
      int face = outerFace + inData.getAsInt();
      return Optional.of(
          "The spectrum of %s looks coated on face %d, but gives no emissivity, so that face counts as uncoated. Add 'coating on %d { normal emissivity … }'."
              .formatted(name, face, face));
    }
    if (inUse.isPresent() && data.looksBare()) {
      return Optional.of(
          "The optical data of %s look uncoated. The 'coating' on face %d changes only the emissivity, so the sun that it absorbs is left out. Use data of the coated glass."
              .formatted(name, outerFace + inUse.getAsInt()));
    }
    return Optional.empty();
  }

  /**
   * Finds a 'coating' that gives a low-e layer to a face which the data call bare, or the reverse.
   */
  private static Optional<String> overruled(
      GlassData data, double[] emissivities, int outerFace, String name) {
    return IntStream.of(0, 1)
        .filter(
            face ->
                isLow(data.emissivity(face).orElse(emissivities[face]))
                    != isLow(emissivities[face]))
        .mapToObj(
            face ->
                "The optical data of %s give face %d an emissivity of %s, but its 'coating' gives %s. The coating's is used, with the sun's shares of the data."
                    .formatted(
                        name,
                        outerFace + face,
                        Figures.text(data.emissivity(face).orElseThrow()),
                        Figures.text(emissivities[face])))
        .findFirst();
  }

  /** Finds a low emissivity in the data on the face opposite to the spectrum's coating. */
  private static Optional<String> againstSpectrum(
      Pane pane, GlassData data, int outerFace, String name) {
    return data.mirrorFace().stream()
        .filter(face -> isLow(data.emissivity(1 - face).orElse(1)))
        .filter(face -> !isLow(data.emissivity(face).orElse(1)) || fileCallsBare(pane, 1 - face))
        .mapToObj(
            face ->
                "The spectrum of %s looks coated on face %d, but its data give the low emissivity to face %d. Check whether front and back are mixed up."
                    .formatted(name, outerFace + face, outerFace + 1 - face))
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

  private static boolean isLow(double emissivity) {
    return emissivity < LOW_EMISSIVITY;
  }

  private static String millimetres(double metres) {
    return Figures.text(1000 * metres) + " mm";
  }
}
