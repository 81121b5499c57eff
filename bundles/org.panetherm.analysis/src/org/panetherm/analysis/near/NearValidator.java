package org.panetherm.analysis.near;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.frame.PolygonCheck;
import org.panetherm.analysis.glazing.CutValidator;
import org.panetherm.analysis.glazing.GlassData;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.analysis.input.OneOf;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Emissivity;
import org.panetherm.model.assembly.Applied;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.BandExtent;
import org.panetherm.model.assembly.Covering;
import org.panetherm.model.assembly.Extent;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Heater;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.assembly.Pane;
import org.panetherm.model.assembly.Rack;
import org.panetherm.model.assembly.SecondGlazing;
import org.panetherm.model.assembly.Spaced;
import org.panetherm.model.assembly.Window;
import org.panetherm.text.Text;

/** Checks each thing near a window's glass, and then that they go together. */
public final class NearValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (!(element instanceof Window window)
        || window.getNearby().isEmpty()
        || !CutValidator.accepts(window)) {
      return;
    }
    window.getNearby().stream()
        .filter(thing -> !(thing instanceof Heater))
        .findFirst()
        .ifPresent(thing -> checkOptics(window.getGlazing(), Place.of(thing), thing, findings));
    var size = WindowReader.size(window);
    var reader = new NearReader(size.x(), size.y());
    for (Nearby thing : window.getNearby()) {
      checkAlone(thing, findings);
      if (thing instanceof Applied applied) {
        checkFace(applied, window.getGlazing(), findings);
      }
      if (thing.getExtent() != null) {
        checkExtent(thing, reader, findings);
      }
    }
    if (!findings.hasErrors()) {
      new ArrangementValidator(window, findings).validate();
    }
  }

  private static void checkAlone(Nearby thing, Findings findings) {
    if (thing instanceof Covering covering) {
      checkShares(covering, findings);
    }
    if (thing instanceof Spaced spaced
        && value(spaced.getOpenings(), 0) > value(spaced.getDistance(), 0)) {
      findings.error(
          Place.of(spaced.getOpenings()),
          Codes.RANGE,
          NearCheckText.OPENINGS_TOO_WIDE.of(1000 * value(spaced.getDistance(), 0)));
    }
    if (thing instanceof SecondGlazing second) {
      checkOptics(
          second.getGlazing(), Place.of(second, Literals.SECOND_GLAZING__GLAZING), thing, findings);
    } else if (thing instanceof Heater heater) {
      checkHeater(heater, findings);
    } else if (thing instanceof Rack rack && value(rack.getUnits()) % 1 != 0) {
      findings.error(Place.of(rack.getUnits()), Codes.RANGE, NearCheckText.UNITS_NOT_WHOLE.of());
    }
  }

  private static void checkOptics(Glazing glazing, Place place, Nearby thing, Findings findings) {
    List<Pane> panes = GlazingReader.panes(glazing);
    panes.stream()
        .filter(pane -> !GlassData.isGiven(pane))
        .findFirst()
        .ifPresent(
            pane ->
                findings.error(
                    place,
                    Codes.MISSING,
                    NearCheckText.NEEDS_OPTICS.of(
                        NearReader.keyword(thing),
                        panes.indexOf(pane) + 1,
                        Words.quoted(glazing.getName()))));
  }

  private static void checkShares(Covering covering, Findings findings) {
    long faces =
        Stream.of(covering.getFrontReflectance(), covering.getBackReflectance())
            .filter(Objects::nonNull)
            .count();
    if (faces != (covering.getReflectance() == null ? 2 : 0)) {
      findings.error(
          Place.of(covering),
          covering.getReflectance() == null ? Codes.MISSING : Codes.CONFLICT,
          NearCheckText.REFLECTANCE_UNCLEAR.of(NearReader.keyword(covering)));
      return;
    }
    try {
      NearReader.optics(covering);
    } catch (CalculationException e) {
      findings.error(Place.of(covering), Codes.SUM, Text.of(e));
    }
  }

  private static void checkHeater(Heater heater, Findings findings) {
    if (!new OneOf(heater, Literals.HEATER__FLUX, Literals.HEATER__STREAM)
        .holds(findings, NearCheckText.NO_HEAT.of(), NearCheckText.FLUX_AND_STREAM.of())) {
      return;
    }
    if (heater.getFlux() != null && heater.getCoefficient() != null) {
      findings.error(
          Place.of(heater.getCoefficient()),
          Codes.CONFLICT,
          NearCheckText.COEFFICIENT_WITHOUT_STREAM.of());
    }
  }

  private static void checkFace(Applied applied, Glazing glazing, Findings findings) {
    var panes = GlazingReader.read(glazing).panes();
    double face = value(applied.getPosition());
    if (face % 1 != 0 || face < 1 || face > 2 * panes.size()) {
      findings.error(
          Place.of(applied.getPosition()),
          Codes.RANGE,
          NearCheckText.NO_SUCH_FACE.of(Words.quoted(glazing.getName()), face, 2 * panes.size()));
      return;
    }
    var pane = panes.get(((int) face - 1) / 2);
    boolean outer = face % 2 == 1;
    if (applied.getEmissivity() == null
        && Emissivity.isCoated(outer ? pane.outerEmissivity() : pane.innerEmissivity())) {
      findings.error(
          Place.of(applied),
          Codes.MISSING,
          NearCheckText.COVERS_COATING.of(face, NearReader.keyword(applied)));
    }
  }

  private static void checkExtent(Nearby thing, NearReader reader, Findings findings) {
    Extent extent = thing.getExtent();
    if (extent instanceof BandExtent band) {
      if (value(band.getDepth()) > reader.across(band) + NearReader.NEAR) {
        findings.error(
            Place.of(band.getDepth()),
            Codes.RANGE,
            NearCheckText.BAND_TOO_DEEP.of(1000 * reader.across(band)));
      }
      return;
    }
    Optional<Text> flaw = PolygonCheck.flaw(NearReader.corners(extent));
    if (flaw.isPresent()) {
      findings.error(Place.of(extent), Codes.GEOMETRY, flaw.get());
    } else if (reader
        .shape(extent)
        .orElseThrow()
        .on(reader.width(), reader.height())
        .outlines()
        .isEmpty()) {
      findings.error(
          Place.of(extent),
          Codes.GEOMETRY,
          NearCheckText.MISSES_GLASS.of(
              NearReader.keyword(thing), reader.width(), reader.height()));
    }
  }
}
