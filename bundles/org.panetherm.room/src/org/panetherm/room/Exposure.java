package org.panetherm.room;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.room.wall.Element;
import org.panetherm.room.wall.Element.Adjacent;
import org.panetherm.room.wall.Element.Envelope;
import org.panetherm.room.wall.Element.Exterior;
import org.panetherm.room.wall.Element.Opening;
import org.panetherm.room.wall.Element.Outer;
import org.panetherm.room.wall.Reduction;

/** Sums the weather on the elements of a room to one drive: VDI 6007-1, eq. (38) to (42). */
final class Exposure {
  /** An element with its weather, its weight of eq. (42), and where a watt of its sun ends. */
  private record Face(Outer element, ClimateSeries climate, double weight, Nodes sunShares) {}

  private final Outdoors outdoors;
  private final Coefficients surfaces;
  private final List<Face> faces = new ArrayList<>();
  private final double fromAdjacentSpaces;

  Exposure(Room room, Outdoors outdoors) {
    this.outdoors = outdoors;
    surfaces = room.surfaces();
    double conductance = Reduction.perArea(room.all(Envelope.class), it -> it.uValue(surfaces));
    for (Outer element : room.all(Outer.class)) {
      ClimateSeries climate = outdoors.facades().apply(element);
      Require.that(haveSameSteps(climate, outdoors.air()), RoomErrorText.STEPS_DIFFER);
      Nodes shares = element instanceof Opening window ? sunShares(room, window) : Nodes.ZERO;
      faces.add(
          new Face(
              element, climate, element.uValue(surfaces) * element.area() / conductance, shares));
    }
    fromAdjacentSpaces =
        Reduction.perArea(
            room.all(Adjacent.class),
            it -> it.uValue(surfaces) / conductance * it.equivalentTemperature(surfaces));
  }

  private static boolean haveSameSteps(ClimateSeries one, ClimateSeries other) {
    return one.size() == other.size()
        && one.start().equals(other.start())
        && one.step().equals(other.step())
        && one.timeline().equals(other.timeline());
  }

  /** By area, but for the plane of the window, which its sun cannot reach. */
  private static Nodes sunShares(Room room, Opening window) {
    double interior = Reduction.perArea(room.all(Element.Interior.class), it -> 1);
    double exterior =
        Reduction.perArea(
            room.all(Envelope.class),
            it ->
                it instanceof Outer face && face.orientation().equals(window.orientation())
                    ? 0
                    : 1);
    double toExterior = interior == 0 ? 1 : exterior / (exterior + interior);
    double radiant = 1 - window.convective();
    return new Nodes(window.convective(), radiant * toExterior, radiant * (1 - toExterior));
  }

  ClimateSeries steps() {
    return outdoors.air();
  }

  boolean holdsMeans() {
    return outdoors.values() == Outdoors.Values.MEANS;
  }

  WeatherLoad at(int step) {
    double air = outdoors.air().outdoor(step);
    double equivalent = fromAdjacentSpaces;
    Nodes sun = Nodes.ZERO;
    for (Face face : faces) {
      double irradiance = face.climate.irradiance(step);
      double outdoor = face.climate.outdoor(step);
      if (face.element instanceof Opening window) {
        double passes = window.blind().passes(irradiance);
        // Eq. (39). A closed blind hides the sky from the window, as test case 9 says.
        equivalent += face.weight * (passes < 1 ? air : outdoor);
        sun = sun.plus(irradiance * window.area() * window.gValue() * passes, face.sunShares);
      } else if (face.element instanceof Exterior wall) {
        double absorbed = irradiance * wall.absorptance() / surfaces.outside(); // eq. (38)
        equivalent += face.weight * (outdoor + absorbed);
      }
    }
    return new WeatherLoad(air, equivalent, sun);
  }
}
