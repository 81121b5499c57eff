package org.panetherm.room.wall;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.panetherm.room.Coefficients;
import org.panetherm.room.Network;
import org.panetherm.room.Network.Side;
import org.panetherm.room.Room;
import org.panetherm.room.wall.Element.Envelope;
import org.panetherm.room.wall.Element.Interior;
import org.panetherm.room.wall.Element.Layered;
import org.panetherm.room.wall.Element.Opening;

/** From the elements of a room to its network: VDI 6007-1, eq. (25) to (31). */
public final class Reduction {
  private static final double LEAST_RESISTANCE = 1e-10; // K/W, eq. (28c)

  /** Of an envelope that is all glass, in J/K. It follows its drive within milliseconds. */
  private static final double NO_CAPACITY = 1;

  /** Stands in for a side that the room lacks, so that nothing divides by zero: section 6.8. */
  private static final Side ABSENT = new Side(0, 1e-6, 1, 1e-6);

  private Reduction() {}

  public static Network of(Room room) {
    Side interior = interior(room.all(Interior.class));
    List<Envelope> envelope = room.all(Envelope.class);
    if (envelope.isEmpty()) {
      return new Network(ABSENT, interior, 0, Double.POSITIVE_INFINITY);
    }
    Coefficients surfaces = room.surfaces();
    double area = perArea(envelope, it -> 1);
    double convection = perArea(envelope, Element::convection); // eq. (x29a)
    double radiation = surfaces.radiation() * Math.min(area, interior.area()); // eq. (29), (31)
    Storage storage = exterior(room);
    double total = 1 / perArea(envelope, it -> it.uValue(surfaces)); // eq. (27)
    double behindSurface = total - 1 / (convection + radiation);
    double resistance = storage.resistance();
    double rest = behindSurface - resistance; // eq. (28)
    double outerSurface = 1 / perArea(envelope, it -> it.farSurface(surfaces));
    if (rest < outerSurface) { // as corrected; first printed with the total on the left
      rest = outerSurface; // eq. (28a)
      resistance = Math.max(behindSurface - rest, LEAST_RESISTANCE); // eq. (28b), (28c)
    }
    return new Network(
        new Side(area, convection, resistance, storage.capacity()), interior, radiation, rest);
  }

  /** Whether eq. (28c) applies, so that the network resists more than eq. (27) says. */
  public static boolean losesTooLittle(Room room) {
    return of(room).exterior().resistance() == LEAST_RESISTANCE;
  }

  private static Side interior(List<Interior> walls) {
    if (walls.isEmpty()) {
      return ABSENT;
    }
    Storage storage = Storage.parallel(walls);
    double convection = perArea(walls, Element::convection); // eq. (x29b)
    return new Side(perArea(walls, it -> 1), convection, storage.resistance(), storage.capacity());
  }

  /** The windows join after the walls, and leave their capacity as it is. */
  private static Storage exterior(Room room) {
    List<Layered> walls =
        room.all(Layered.class).stream().filter(Envelope.class::isInstance).toList();
    Storage opaque =
        walls.isEmpty()
            ? new Storage(Double.POSITIVE_INFINITY, NO_CAPACITY)
            : Storage.parallel(walls);
    double conductance = 1 / opaque.resistance();
    for (Opening window : room.all(Opening.class)) {
      conductance += 6 / window.resistance(room.surfaces()); // eq. (25)
    }
    return new Storage(1 / conductance, opaque.capacity());
  }

  /** The sum of a value per square metre over the elements' areas. */
  public static <T extends Element> double perArea(List<T> elements, ToDoubleFunction<T> value) {
    return elements.stream().mapToDouble(it -> it.area() * value.applyAsDouble(it)).sum();
  }
}
