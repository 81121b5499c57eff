package org.panetherm.stress.declaration;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Progress;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.spatial.PlateSensors;
import org.panetherm.text.Figure;

/**
 * Route III: the plan of the chamber test, with what the 2D plate predicts. It holds no outcome of
 * a test.
 *
 * @param sensors of both specimens; those at the edge only if their distance is stated
 * @param untilHolding from switching the light on until the holding time starts
 * @param centreIsActive false if the sensor that starts the holding time lies beside the cells
 */
public record ChamberRoute(List<Sensor> sensors, Duration untilHolding, boolean centreIsActive) {
  /** In °C. */
  public static final double AIR_TEMPERATURE = -15;

  /** In W/(m²·K). */
  public static final double FRONT_COEFFICIENT = 12;

  public static final double BACK_COEFFICIENT = 4;
  public static final Duration HOLDING_TIME = Duration.ofMinutes(30);

  /** The holding time starts once the centre changes by less than 1 K in so many minutes. */
  private static final int SETTLING_MINUTES = 5;

  /**
   * Enough for any module: it warms by 62.5 K at most, so it cannot gain 1 K in every five of 330
   * minutes.
   */
  private static final int LONGEST_MINUTES = 360;

  /** The two modules, one above the other. */
  public enum Position {
    UPPER,
    LOWER
  }

  /** What a sensor watches. */
  public enum Role {
    CENTRE,
    SHADOW,
    EDGE
  }

  /**
   * A sensor on a specimen's back, and the °C to expect there.
   *
   * @param place in m from the lower left corner, seen from the front
   */
  public record Sensor(
      Position specimen, Role role, Point place, double atHoldingStart, double atLightOff) {}

  public ChamberRoute {
    sensors = List.copyOf(sensors);
  }

  static ChamberRoute of(PvModule module, OptionalDouble sensorDistance, Progress progress) {
    var centre = new Point(module.width() / 2, module.height() / 2);
    List<Polygon> shadow = Declaration.shadow(module);
    List<Point> places = new ArrayList<>(List.of(centre, centroid(shadow.get(0))));
    sensorDistance.ifPresent(
        distance -> places.add(edgeSensor(shadow.get(0).corner(2), centre, distance)));
    // A reduced model misses the first minutes by some tenths of a kelvin.
    var plate =
        new PlateSensors(
            module,
            Declaration.conditions(FRONT_COEFFICIENT, BACK_COEFFICIENT, Accuracy.NORMAL, false),
            lightOn(),
            progress);
    List<double[]> byMinute = new ArrayList<>();
    int start = -1;
    do {
      byMinute.add(plate.next(places));
      start++;
    } while (start < SETTLING_MINUTES
        || byMinute.get(start)[0] - byMinute.get(start - SETTLING_MINUTES)[0] >= 1);
    int end = start + (int) HOLDING_TIME.toMinutes();
    while (byMinute.size() <= end) {
      byMinute.add(plate.next(places));
    }
    List<Sensor> sensors = new ArrayList<>();
    for (Position specimen : Position.values()) {
      // The triangles mirror each other, and so do their temperatures.
      places.set(Role.SHADOW.ordinal(), centroid(shadow.get(specimen.ordinal())));
      for (int i = 0; i < places.size(); i++) {
        sensors.add(
            new Sensor(
                specimen,
                Role.values()[i],
                places.get(i),
                byMinute.get(start)[i],
                byMinute.get(end)[i]));
      }
    }
    double reach = 1e-4;
    return new ChamberRoute(
        sensors,
        Duration.ofMinutes(start),
        module.active(
                centre.x() - reach, centre.y() - reach, centre.x() + reach, centre.y() + reach)
            > 0);
  }

  private static Point centroid(Polygon triangle) {
    return triangle.corner(0).towards(triangle.corner(1).towards(triangle.corner(2), 0.5), 2.0 / 3);
  }

  private static Point edgeSensor(Point meeting, Point centre, double distance) {
    double toCentre = meeting.distance(centre);
    if (!(distance >= 0 && distance <= toCentre)) {
      throw new CalculationException(StressErrorText.SENSOR_TOO_FAR.of(Figure.of(1000 * toCentre)));
    }
    return meeting.towards(centre, distance / toCentre);
  }

  /** A step a minute, after a steady state in the dark. */
  private static LoadCase lightOn() {
    double[] irradiance = new double[1 + LONGEST_MINUTES];
    double[] air = new double[irradiance.length];
    Arrays.fill(irradiance, 1, irradiance.length, Declaration.IRRADIANCE);
    Arrays.fill(air, AIR_TEMPERATURE);
    return Declaration.loadCase(
        new ClimateSeries(Duration.ZERO, Duration.ofMinutes(1), irradiance, air));
  }
}
