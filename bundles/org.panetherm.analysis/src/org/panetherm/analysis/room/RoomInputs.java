package org.panetherm.analysis.room;

import static org.panetherm.analysis.output.EchoText.*;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;
import static org.panetherm.model.InputText.*;

import java.util.List;
import org.panetherm.analysis.output.Elements;
import org.panetherm.model.InputText;
import org.panetherm.model.results.Input;
import org.panetherm.room.Hours;
import org.panetherm.room.Operation;
import org.panetherm.room.Plant;
import org.panetherm.room.Room;
import org.panetherm.room.wall.Element;
import org.panetherm.room.wall.Layer;
import org.panetherm.text.Text;

/** Describes a room and its use as the calculation understood them. */
public final class RoomInputs {
  private RoomInputs() {}

  static Text model(Room room) {
    return ROOM_MODEL.of(room.surfaces().radiation(), room.surfaces().outside());
  }

  public static Input of(InputText label, Object name, Room room, Operation operation) {
    Input input = text(label, name);
    List<Input> parts = input.getParts();
    parts.add(number(RADIATION, room.surfaces().radiation(), Elements.CONDUCTANCE));
    parts.add(number(OUTSIDE, room.surfaces().outside(), Elements.CONDUCTANCE));
    room.elements().forEach(element -> parts.add(element(element, room)));
    for (var gain : operation.gains()) {
      parts.add(
          text(
              GAIN,
              hours(gain.hours()),
              number(POWER, gain.power(), "W"),
              number(CONVECTIVE, 100 * gain.convective(), "%")));
    }
    for (var air : operation.ventilation()) {
      parts.add(text(VENTILATION, hours(air.hours()), number(FLOW, 3600 * air.flow(), "m³/h")));
    }
    for (var point : operation.setpoints()) {
      parts.add(
          text(
              SETPOINT,
              hours(point.hours()),
              number(LOWEST, point.lowest(), "°C"),
              number(HIGHEST, point.highest(), "°C")));
    }
    if (!operation.setpoints().isEmpty()) {
      parts.add(limit(HEATING, operation.heating()));
      parts.add(limit(COOLING, operation.cooling()));
    }
    return input;
  }

  public static Input of(InputText label, RoomAir air) {
    return of(label, ROOM_NAMED.of(air.name()), air.behind().whole(), air.behind().operation());
  }

  private static Input limit(InputText name, Plant plant) {
    return Double.isFinite(plant.limit()) ? number(name, plant.limit(), "W") : text(name, NO_LIMIT);
  }

  private static Text hours(Hours hours) {
    return HOURS.of(hours.from().toSeconds() / 3600.0, hours.to().toSeconds() / 3600.0);
  }

  private static Input element(Element element, Room room) {
    InputText kind =
        element instanceof Element.Opening
            ? OPENING
            : element instanceof Element.Interior ? INTERIOR : EXTERIOR;
    Input input =
        text(
            kind,
            null,
            number(AREA, element.area(), "m²"),
            number(CONVECTION, element.convection(), Elements.CONDUCTANCE));
    List<Input> parts = input.getParts();
    if (element instanceof Element.Outer outer) {
      parts.add(number(U_VALUE, outer.uValue(room.surfaces()), Elements.CONDUCTANCE));
      outer
          .orientation()
          .ifPresent(
              one -> parts.add(text(FACING, one.facing().text(), number(TILT, one.tilt(), "°"))));
    }
    if (element instanceof Element.Opening opening) {
      parts.add(number(G_VALUE, 100 * opening.gValue(), "%"));
      parts.add(number(CONVECTIVE, 100 * opening.convective(), "%"));
    } else if (element instanceof Element.Exterior wall) {
      parts.add(number(ABSORPTANCE, 100 * wall.absorptance(), "%"));
    }
    if (element instanceof Element.Layered wall) {
      for (Layer layer : wall.layers()) {
        parts.add(
            text(
                LAYER,
                null,
                Elements.millimetres(THICKNESS, layer.thickness()),
                number(CONDUCTIVITY, layer.conductivity(), "W/(m K)"),
                number(DENSITY, layer.density(), "kg/m³"),
                number(HEAT_CAPACITY, layer.heatCapacity(), "J/(kg K)")));
      }
    }
    return input;
  }
}
