package org.panetherm.analysis.output;

import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.util.List;
import org.panetherm.analysis.input.RoomAir;
import org.panetherm.dsl.Words;
import org.panetherm.model.results.Input;
import org.panetherm.room.Element;
import org.panetherm.room.Hours;
import org.panetherm.room.Layer;
import org.panetherm.room.Operation;
import org.panetherm.room.Plant;
import org.panetherm.room.Room;

/** Describes a room and its use as the calculation understood them. */
final class RoomInputs {
  private RoomInputs() {}

  static String model(Room room) {
    return "The room follows the two-capacity model of VDI 6007-1, with well-mixed air, %s W/(m² K) of radiation between inner surfaces and %s W/(m² K) on outer ones. Heating and cooling act on the air, and only while a set point holds."
        .formatted(
            Words.number(room.surfaces().radiation()), Words.number(room.surfaces().outside()));
  }

  static Input of(String label, String name, Room room, Operation operation) {
    Input input = text(label, name);
    List<Input> parts = input.getParts();
    parts.add(number("radiation", room.surfaces().radiation(), Elements.CONDUCTANCE));
    parts.add(number("outside", room.surfaces().outside(), Elements.CONDUCTANCE));
    room.elements().forEach(element -> parts.add(element(element, room)));
    for (var gain : operation.gains()) {
      parts.add(
          text(
              "gain",
              hours(gain.hours()),
              number("power", gain.power(), "W"),
              number("convective", 100 * gain.convective(), "%")));
    }
    for (var air : operation.ventilation()) {
      parts.add(text("ventilation", hours(air.hours()), number("flow", 3600 * air.flow(), "m³/h")));
    }
    for (var point : operation.setpoints()) {
      parts.add(
          text(
              "setpoint",
              hours(point.hours()),
              number("lowest", point.lowest(), "°C"),
              number("highest", point.highest(), "°C")));
    }
    if (!operation.setpoints().isEmpty()) {
      parts.add(limit("heating", operation.heating()));
      parts.add(limit("cooling", operation.cooling()));
    }
    return input;
  }

  static Input of(String label, RoomAir air) {
    return of(label, "room " + air.name(), air.behind().whole(), air.behind().operation());
  }

  private static Input limit(String name, Plant plant) {
    return Double.isFinite(plant.limit())
        ? number(name, plant.limit(), "W")
        : text(name, "no limit");
  }

  private static String hours(Hours hours) {
    return "from %s h to %s h"
        .formatted(
            Words.number(hours.from().toSeconds() / 3600.0),
            Words.number(hours.to().toSeconds() / 3600.0));
  }

  private static Input element(Element element, Room room) {
    String kind =
        element instanceof Element.Opening
            ? "opening"
            : element instanceof Element.Interior ? "interior" : "exterior";
    Input input =
        text(
            kind,
            null,
            number("area", element.area(), "m²"),
            number("convection", element.convection(), Elements.CONDUCTANCE));
    List<Input> parts = input.getParts();
    if (element instanceof Element.Outer outer) {
      parts.add(number("u-value", outer.uValue(room.surfaces()), Elements.CONDUCTANCE));
      outer
          .orientation()
          .ifPresent(
              one ->
                  parts.add(text("facing", one.facing().label(), number("tilt", one.tilt(), "°"))));
    }
    if (element instanceof Element.Opening opening) {
      parts.add(number("g-value", 100 * opening.gValue(), "%"));
      parts.add(number("convective", 100 * opening.convective(), "%"));
    } else if (element instanceof Element.Exterior wall) {
      parts.add(number("absorptance", 100 * wall.absorptance(), "%"));
    }
    if (element instanceof Element.Layered wall) {
      for (Layer layer : wall.layers()) {
        parts.add(
            text(
                "layer",
                null,
                Elements.millimetres("thickness", layer.thickness()),
                number("conductivity", layer.conductivity(), "W/(m K)"),
                number("density", layer.density(), "kg/m³"),
                number("heat capacity", layer.heatCapacity(), "J/(kg K)")));
      }
    }
    return input;
  }
}
