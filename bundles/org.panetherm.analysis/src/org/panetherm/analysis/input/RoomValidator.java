package org.panetherm.analysis.input;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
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

/** Checks rooms, their use, and that a simulation or a check has what its room needs. */
public final class RoomValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    try {
      if (element instanceof org.panetherm.model.assembly.Room room
          && room.getParts().stream().noneMatch(Wall.class::isInstance)) {
        findings.error(
            Place.of(room),
            Codes.MISSING,
            "A room needs something that stores heat. Add an 'interior' or 'exterior' part with layers.");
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
      findings.error(Place.of(element), Codes.RANGE, e.getMessage());
    }
  }

  private static void checkPart(RoomPart part, Findings findings) {
    if (part instanceof Oriented outer) {
      var facing = outer.getFacing();
      if (facing != null && facing.getName() != null && Facing.named(facing.getName()).isEmpty()) {
        findings.error(
            Place.of(facing),
            Codes.UNKNOWN_NAME,
            "A part of a room has one facing. Write a compass point such as SE, or an azimuth such as 200 °.");
        return;
      }
      if (outer.getTilt() != null && RoomReader.orientation(outer).isEmpty()) {
        findings.error(
            Place.of(part), Codes.MISSING, "A tilt needs a facing. Add a line such as 'facing S'.");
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
        findings.error(
            Place.of(setpoint),
            Codes.CONFLICT,
            "Two set points hold at the same time. Give them hours that do not overlap.");
      }
    }
  }

  private static void checkPlant(Occupancy use, Findings findings) {
    for (EStructuralFeature limit :
        List.of(Literals.OCCUPANCY__HEATING, Literals.OCCUPANCY__COOLING)) {
      if (use.eIsSet(limit) && use.getSetpoints().isEmpty()) {
        findings.warning(
            Place.of(use, limit),
            Codes.NO_EFFECT,
            "Without a set point nothing is heated or cooled. Add one, such as 'setpoint 20 °C'.");
      }
    }
  }

  private static void checkSimulation(Simulation simulation, Findings findings) {
    boolean constant = simulation.getClimate().getWeather().isEmpty();
    if (constant && (simulation.getStart() == null || simulation.getDuration() == null)) {
      findings.error(
          Place.of(simulation),
          Codes.MISSING,
          "A constant climate needs a start and a length. Give both, as in 'start 20 °C' and 'duration 1 d'.");
    }
    double hours = value(simulation.getDuration(), 0) / 3600;
    if (Math.abs(hours - Math.rint(hours)) > 1e-6) {
      findings.error(
          Place.of(simulation.getDuration()),
          Codes.RANGE,
          "The results are means of whole hours. Write a duration such as '36 h'.");
    }
    checkSun(simulation, simulation.getClimate(), findings);
  }

  private static void checkBehindWindow(IndoorRoom room, Check check, Findings findings) {
    Place place = Place.of(room, Literals.OCCUPANCY__ROOM);
    if (check.getWindow() == null || !check.getWindow().getNearby().isEmpty()) {
      findings.error(
          place,
          Codes.CONFLICT,
          "A room can be calculated only behind a window with nothing near its glass. Write a temperature, as in 'indoor 30 °C'.");
      return;
    }
    if (!GlazingReader.panes(check.getWindow().getGlazing()).stream()
        .allMatch(GlassData::isGiven)) {
      findings.error(
          place,
          Codes.MISSING,
          "The room needs the solar transmittance of the glazing %s, which absorptances do not tell. Give each pane a 'glass', a 'spectrum' or 'solar' values."
              .formatted(Words.quoted(check.getWindow().getGlazing().getName())));
    }
    var size = check.getWindow().getSize();
    double own = value(size.getWidth()) * value(size.getHeight());
    if (value(room.getGlassArea(), own) < 0.99 * own) {
      findings.error(
          Place.of(room.getGlassArea()),
          Codes.RANGE,
          "This area includes the checked window, which has "
              + Words.number(own)
              + " m². Write at least that.");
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
              "The sun shines on this part. Add a line such as '%s', or 0 %% if it is always shaded."
                  .formatted(part instanceof Opening ? "g-value 50 %" : "absorptance 60 %"));
        } else if (!constant && value(share) > 0 && RoomReader.orientation(outer).isEmpty()) {
          findings.error(
              Place.of(part),
              Codes.MISSING,
              "The sun on this part depends on where it looks. Add a line such as 'facing S'.");
        }
      }
    }
  }
}
