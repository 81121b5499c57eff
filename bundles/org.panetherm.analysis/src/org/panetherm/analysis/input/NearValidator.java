package org.panetherm.analysis.input;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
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

/** Checks each thing near a window's glass, and then that they go together. */
public final class NearValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (!(element instanceof Window window) || window.getNearby().isEmpty()) {
      return;
    }
    window.getNearby().stream()
        .filter(thing -> !(thing instanceof Heater))
        .findFirst()
        .ifPresent(thing -> checkOptics(window.getGlazing(), Place.of(thing), thing, findings));
    var reader =
        new NearReader(value(window.getSize().getWidth()), value(window.getSize().getHeight()));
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
          "The openings cannot be wider than the distance. Write at most %s mm."
              .formatted(Words.number(1000 * value(spaced.getDistance(), 0))));
    }
    if (thing instanceof SecondGlazing second) {
      checkOptics(
          second.getGlazing(), Place.of(second, Literals.SECOND_GLAZING__GLAZING), thing, findings);
    } else if (thing instanceof Heater heater) {
      checkHeater(heater, findings);
    } else if (thing instanceof Rack rack && value(rack.getUnits()) % 1 != 0) {
      findings.error(
          Place.of(rack.getUnits()), Codes.RANGE, "A rack holds a whole number of units.");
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
                    "The %s changes what each pane absorbs, and pane %d of %s has no optical data. Give every pane a 'glass', a 'spectrum' or 'solar' values in place of an absorptance."
                        .formatted(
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
          "Give the %s one solar 'reflectance' for both sides, or a 'front reflectance' and a 'back reflectance'."
              .formatted(NearReader.keyword(covering)));
      return;
    }
    try {
      NearReader.optics(covering);
    } catch (CalculationException e) {
      findings.error(Place.of(covering), Codes.SUM, e.getMessage());
    }
  }

  private static void checkHeater(Heater heater, Findings findings) {
    if (!new OneOf(heater, Literals.HEATER__FLUX, Literals.HEATER__STREAM)
        .holds(
            findings,
            "This heater gives no heat. Add a line such as 'flux 300 W/m²' or 'stream 50 °C'.",
            "A heater has a 'flux' or a 'stream'. For both, write two heaters.")) {
      return;
    }
    if (heater.getFlux() != null && heater.getCoefficient() != null) {
      findings.error(
          Place.of(heater.getCoefficient()),
          Codes.CONFLICT,
          "A 'coefficient' belongs to a 'stream'. Remove it.");
    }
  }

  private static void checkFace(Applied applied, Glazing glazing, Findings findings) {
    var panes = GlazingReader.read(glazing).panes();
    double face = value(applied.getPosition());
    if (face % 1 != 0 || face < 1 || face > 2 * panes.size()) {
      findings.error(
          Place.of(applied.getPosition()),
          Codes.RANGE,
          "The glazing %s has no face %s. Its faces count from 1, outdoors, to %d."
              .formatted(Words.quoted(glazing.getName()), Words.number(face), 2 * panes.size()));
      return;
    }
    var pane = panes.get(((int) face - 1) / 2);
    boolean outer = face % 2 == 1;
    if (applied.getEmissivity() == null
        && Emissivity.isCoated(outer ? pane.outerEmissivity() : pane.innerEmissivity())) {
      findings.error(
          Place.of(applied),
          Codes.MISSING,
          "Face %s is coated, and the %s covers the coating. Add the emissivity that results, as in 'emissivity 0.9'."
              .formatted(Words.number(face), NearReader.keyword(applied)));
    }
  }

  private static void checkExtent(Nearby thing, NearReader reader, Findings findings) {
    Extent extent = thing.getExtent();
    if (extent instanceof BandExtent band) {
      if (value(band.getDepth()) > reader.across(band) + NearReader.NEAR) {
        findings.error(
            Place.of(band.getDepth()),
            Codes.RANGE,
            "This band is deeper than the glass. Write at most %s mm."
                .formatted(Words.number(1000 * reader.across(band))));
      }
      return;
    }
    Optional<String> flaw = Outlines.flaw(NearReader.corners(extent));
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
          "The %s misses the glass, which reaches from 0 m x 0 m at the lower left to %s m x %s m."
              .formatted(
                  NearReader.keyword(thing),
                  Words.number(reader.width()),
                  Words.number(reader.height())));
    }
  }
}
