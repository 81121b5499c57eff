package org.panetherm.analysis.exposure;

import static org.panetherm.dsl.Properties.value;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.panetherm.analysis.check.CheckValidator;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.near.NearReader;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.sun.Plane;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Choice;
import org.panetherm.model.assembly.Fin;
import org.panetherm.model.assembly.FinSide;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.assembly.Spaced;
import org.panetherm.model.assembly.VentilatedMounting;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.spatial.FiniteElements;
import org.panetherm.text.Text;

/** Refuses what is not modelled for tilted glass, or for a shadow that follows the sun. */
public record PlacementValidator(Check check, Catalogue catalogue, Findings findings) {
  /** In degrees: the tilt at which EN ISO 6946 changes the inside coefficient. */
  private static final double STEEP = 60;

  /** In degrees. So far an angle on site may differ from that of the drawing. */
  private static final double NEAR_A_STEP = 3;

  public void validate(List<StressMethod> methods) {
    if (PlacementReader.tilt(check) != Plane.VERTICAL) {
      checkTiltedAir();
      checkTiltedMethods();
      checkTiltedDays();
      warnOfTiltSteps();
    }
    warnOfFacingSteps();
    if (PlacementReader.casts(check)) {
      checkProjections(methods);
    }
  }

  private void warnOfTiltSteps() {
    double tilt = PlacementReader.tilt(check);
    Place place = CheckValidator.near(check, PlacementReader.statedTilt(check));
    boolean hasRoomSide =
        check.getModule() == null
            ? !NearReader.standsInTheOpen(check)
            : check.getMounting() instanceof InsulatingMounting;
    if (Math.abs(tilt - STEEP) <= NEAR_A_STEP
        && hasRoomSide
        && (check.getSurfaces() == null || check.getSurfaces().getInside() == null)) {
      findings.warning(place, Codes.SCOPE, PlacementText.TILT_NEAR_COEFFICIENT_STEP.of(tilt));
    }
    if (Plane.VERTICAL - tilt <= NEAR_A_STEP && hasStillAir()) {
      findings.warning(place, Codes.SCOPE, PlacementText.TILT_NEAR_GAS_STEP.of(tilt));
    }
  }

  private boolean hasStillAir() {
    var window = check.getWindow();
    return window == null
        ? check.getMounting() instanceof InsulatingMounting
        : window.getGlazing().getLayers().size() > 1
            || window.getNearby().stream().anyMatch(Spaced.class::isInstance);
  }

  private void warnOfFacingSteps() {
    if (check.getSite() == null
        || check.getClimate() != null
        || ExposureReader.namedSource(check.getSite(), catalogue)
            .map(ClimateSource::knowsEveryFacing)
            .orElse(true)) {
      return;
    }
    for (var stated :
        check.getFacings().stream().filter(one -> one.getAzimuth() != null).toList()) {
      var facing = new Facing(value(stated.getAzimuth()));
      for (Facing side : facing.neighbours()) {
        if (!facing.isOneOfEight()
            && Math.abs(Math.IEEEremainder(facing.azimuth() - side.azimuth(), 360))
                <= NEAR_A_STEP) {
          findings.warning(
              Place.of(stated),
              Codes.SCOPE,
              PlacementText.FACING_NEAR_STEP.of(facing.azimuth(), side.text()));
        }
      }
    }
  }

  private void checkTiltedAir() {
    if (check.getMounting() instanceof VentilatedMounting) {
      findings.error(
          Place.of(check.getMounting()), Codes.CONFLICT, PlacementText.TILTED_VENTILATED_GAP.of());
    }
    for (Nearby thing :
        check.getWindow() == null ? List.<Nearby>of() : check.getWindow().getNearby()) {
      if (thing instanceof Spaced spaced && value(spaced.getOpenings(), 0) > 0) {
        findings.error(
            CheckValidator.near(check, thing), Codes.CONFLICT, PlacementText.TILTED_AIR_FLOW.of());
      }
    }
  }

  private void checkTiltedMethods() {
    for (Choice choice : check.getMethods()) {
      if (catalogue.method(choice.getName()).filter(method -> !isOfTheDraft(method)).isPresent()) {
        findings.error(
            Place.of(choice),
            Codes.CONFLICT,
            PlacementText.METHOD_ONLY_VERTICAL.of(choice.getName()));
      }
    }
  }

  private void checkTiltedDays() {
    if (check.getSite() == null || check.getClimate() != null) {
      return;
    }
    try {
      ExposureReader.source(check.getSite(), catalogue)
          .orElseThrow()
          .peak(
              ExposureReader.site(check.getSite()),
              Plane.of(Facing.S, PlacementReader.tilt(check)),
              DesignDay.COLD);
    } catch (ClimateException | CalculationException e) {
      findings.error(Place.of(check, Literals.CHECK__SITE), Codes.OUTSIDE_GRID, Text.of(e));
    }
  }

  private void checkProjections(List<StressMethod> methods) {
    Set<FinSide> sides = EnumSet.noneOf(FinSide.class);
    for (Fin fin : check.getWindow() == null ? List.<Fin>of() : check.getWindow().getFins()) {
      if (!sides.add(fin.getSide())) {
        findings.error(
            CheckValidator.near(check, fin), Codes.REPEATED, PlacementText.FIN_TWICE.of());
      }
    }
    for (StressMethod method : methods.stream().filter(one -> one.dimension() > 1).toList()) {
      if (!isOfTheDraft(method)) {
        findings.error(
            Place.of(check, Literals.CHECK__METHODS),
            Codes.CONFLICT,
            PlacementText.METHOD_CANNOT_FOLLOW.of(method.name()));
      } else if (check.getClimate() != null && !ExposureReader.hasWeatherFile(check)) {
        findings.error(
            Place.of(check, Literals.CHECK__CLIMATE),
            Codes.CONFLICT,
            PlacementText.NO_SUN_POSITION.of());
        return;
      }
    }
  }

  private static boolean isOfTheDraft(StressMethod method) {
    return method instanceof OneDimensional || method instanceof FiniteElements;
  }
}
