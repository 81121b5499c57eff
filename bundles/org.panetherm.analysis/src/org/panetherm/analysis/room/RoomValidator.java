package org.panetherm.analysis.room;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.analysis.glazing.GlassData;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.climate.Facing;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Climate;
import org.panetherm.model.assembly.ExteriorWall;
import org.panetherm.model.assembly.IndoorRoom;
import org.panetherm.model.assembly.Occupancy;
import org.panetherm.model.assembly.Opening;
import org.panetherm.model.assembly.Oriented;
import org.panetherm.model.assembly.RoomPart;
import org.panetherm.model.assembly.Setpoint;
import org.panetherm.model.assembly.Simulation;
import org.panetherm.model.assembly.Timed;
import org.panetherm.model.assembly.Wall;
import org.panetherm.room.Hours;
import org.panetherm.room.RoomException;
import org.panetherm.text.Text;

/** Checks rooms, their use, and that a simulation or a check has what its room needs. */
public final class RoomValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    try {
      if (element instanceof org.panetherm.model.assembly.Room room
          && room.getParts().stream().noneMatch(Wall.class::isInstance)) {
        findings.error(Place.of(room), Codes.MISSING, RoomCheckText.NO_MASS.of());
      } else if (element instanceof RoomPart part) {
        checkPart(part, findings);
      } else if (element instanceof Setpoint setpoint) {
        checkSetpoint(setpoint, findings);
      } else if (element instanceof Timed timed) {
        RoomReader.hours(timed);
      } else if (element instanceof Simulation simulation) {
        checkPlant(simulation, findings);
        checkSimulation(simulation, findings);
      } else if (element instanceof IndoorRoom room) {
        checkPlant(room, findings);
        checkBehindWindow(room, (Check) room.eContainer().eContainer(), findings);
      }
    } catch (RoomException e) {
      findings.error(Place.of(element), Codes.RANGE, Text.of(e));
    }
  }

  private static void checkPart(RoomPart part, Findings findings) {
    if (part instanceof Oriented outer) {
      var facing = outer.getFacing();
      if (facing != null && facing.getName() != null && Facing.named(facing.getName()).isEmpty()) {
        findings.error(Place.of(facing), Codes.UNKNOWN_NAME, RoomCheckText.NOT_ONE_FACING.of());
        return;
      }
      if (outer.getTilt() != null && RoomReader.orientation(outer).isEmpty()) {
        findings.error(Place.of(part), Codes.MISSING, RoomCheckText.TILT_WITHOUT_FACING.of());
      }
    }
    RoomReader.surfaces((org.panetherm.model.assembly.Room) part.eContainer())
        .admit(RoomReader.element(part));
  }

  private static void checkSetpoint(Setpoint setpoint, Findings findings) {
    Hours own = RoomReader.setpoint(setpoint).hours();
    List<Setpoint> all = ((Occupancy) setpoint.eContainer()).getSetpoints();
    for (Setpoint earlier : all.subList(0, all.indexOf(setpoint))) {
      Hours other = RoomReader.hours(earlier);
      if (own.equals(Hours.ALL_DAY) == other.equals(Hours.ALL_DAY) && own.overlaps(other)) {
        findings.error(Place.of(setpoint), Codes.CONFLICT, RoomCheckText.SETPOINTS_OVERLAP.of());
      }
    }
  }

  private static void checkPlant(Occupancy use, Findings findings) {
    for (EStructuralFeature limit :
        List.of(Literals.OCCUPANCY__HEATING, Literals.OCCUPANCY__COOLING)) {
      if (use.eIsSet(limit) && use.getSetpoints().isEmpty()) {
        findings.warning(Place.of(use, limit), Codes.NO_EFFECT, RoomCheckText.NO_SETPOINT.of());
      }
    }
  }

  private static void checkSimulation(Simulation simulation, Findings findings) {
    boolean constant = simulation.getClimate().getWeather().isEmpty();
    if (constant && (simulation.getStart() == null || simulation.getDuration() == null)) {
      findings.error(Place.of(simulation), Codes.MISSING, RoomCheckText.NO_START_OR_DURATION.of());
    }
    double hours = value(simulation.getDuration(), 0) / 3600;
    if (Math.abs(hours - Math.rint(hours)) > 1e-6) {
      findings.error(
          Place.of(simulation.getDuration()), Codes.RANGE, RoomCheckText.HOURS_NOT_WHOLE.of());
    }
    checkSun(simulation, simulation.getClimate(), findings);
  }

  private static void checkBehindWindow(IndoorRoom room, Check check, Findings findings) {
    Place place = Place.of(room, Literals.OCCUPANCY__ROOM);
    if (check.getWindow() == null || !check.getWindow().getNearby().isEmpty()) {
      findings.error(place, Codes.CONFLICT, RoomCheckText.NEEDS_BARE_WINDOW.of());
      return;
    }
    if (!GlazingReader.panes(check.getWindow().getGlazing()).stream()
        .allMatch(GlassData::isGiven)) {
      findings.error(
          place,
          Codes.MISSING,
          RoomCheckText.NEEDS_TRANSMITTANCE.of(
              Words.quoted(check.getWindow().getGlazing().getName())));
    }
    double own = WindowReader.with(check.getWindow(), List.of()).contour().area();
    if (value(room.getGlassArea(), own) < 0.99 * own) {
      findings.error(
          Place.of(room.getGlassArea()), Codes.RANGE, RoomCheckText.GLASS_AREA_TOO_SMALL.of(own));
    }
    checkSun(room, check.getClimate(), findings);
  }

  /** The climate is null for design days. */
  private static void checkSun(Occupancy use, Climate climate, Findings findings) {
    boolean constant = climate != null && climate.getWeather().isEmpty();
    if (constant && value(climate.getIrradiance()) == 0) {
      return;
    }
    for (RoomPart part : use.getRoom().getParts()) {
      if (part instanceof Oriented outer) {
        var share =
            part instanceof Opening opening
                ? opening.getSolarFactor()
                : ((ExteriorWall) part).getAbsorptance();
        if (share == null) {
          findings.error(
              Place.of(part),
              Codes.MISSING,
              RoomCheckText.NO_SUN_SHARE.of(
                  part instanceof Opening ? "g-value 50 %" : "absorptance 60 %"));
        } else if (!constant && value(share) > 0 && RoomReader.orientation(outer).isEmpty()) {
          findings.error(Place.of(part), Codes.MISSING, RoomCheckText.NO_FACING.of());
        }
      }
    }
  }
}
