package org.panetherm.analysis.room;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.panetherm.analysis.check.CheckReader;
import org.panetherm.analysis.exposure.SurroundingsPlan;
import org.panetherm.analysis.exposure.SurroundingsReader;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Facing;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.surroundings.Outlook;
import org.panetherm.climate.surroundings.Vdi6007Outdoor;
import org.panetherm.glazing.Emissivity;
import org.panetherm.model.assembly.Climate;
import org.panetherm.model.assembly.ExteriorWall;
import org.panetherm.model.assembly.Occupancy;
import org.panetherm.model.assembly.Opening;
import org.panetherm.model.assembly.Oriented;
import org.panetherm.model.assembly.RoomPart;
import org.panetherm.model.assembly.Setpoint;
import org.panetherm.model.assembly.Surroundings;
import org.panetherm.model.assembly.Timed;
import org.panetherm.model.assembly.Wall;
import org.panetherm.room.Blind;
import org.panetherm.room.Coefficients;
import org.panetherm.room.Hours;
import org.panetherm.room.Operation;
import org.panetherm.room.Orientation;
import org.panetherm.room.Plant;
import org.panetherm.room.Room;
import org.panetherm.room.wall.Element;
import org.panetherm.room.wall.Layer;

/** Turns a valid room, and its use, into plain records. */
public final class RoomReader {
  private static final double HOUR = 3600;

  private RoomReader() {}

  static Room room(Occupancy use) {
    return new Room(
        use.getRoom().getParts().stream().map(RoomReader::element).toList(),
        surfaces(use.getRoom()));
  }

  static Coefficients surfaces(org.panetherm.model.assembly.Room room) {
    return new Coefficients(
        value(room.getRadiation(), Element.RADIATION),
        value(room.getOutside(), Element.OUTER_SURFACE));
  }

  /** Validation has made sure that a missing absorptance or g value meets no sun. */
  public static Element element(RoomPart part) {
    double area = value(part.getArea());
    double convection = value(part.getConvection(), Element.WALL_CONVECTION);
    if (part instanceof Opening opening) {
      return new Element.Opening(
          area,
          convection,
          value(opening.getThermalTransmittance()),
          orientation(opening),
          value(opening.getSolarFactor(), 0),
          value(opening.getConvective(), Element.Opening.USUAL_CONVECTIVE),
          Blind.NONE);
    }
    List<Layer> layers =
        ((Wall) part)
            .getLayers().stream()
                .map(
                    layer ->
                        new Layer(
                            value(layer.getThickness()),
                            value(layer.getMaterial().getConductivity()),
                            value(layer.getMaterial().getDensity()),
                            value(layer.getMaterial().getHeatCapacity())))
                .toList();
    return part instanceof ExteriorWall wall
        ? new Element.Exterior(
            area, convection, layers, orientation(wall), value(wall.getAbsorptance(), 0))
        : new Element.Interior(area, convection, layers);
  }

  static Optional<Orientation> orientation(Oriented part) {
    double tilt = value(part.getTilt(), Plane.VERTICAL);
    var given = part.getFacing();
    if (given == null) {
      return tilt == 0 ? Optional.of(new Orientation(Facing.S, 0)) : Optional.empty();
    }
    Facing facing =
        given.getName() == null
            ? new Facing(value(given.getAzimuth()))
            : Facing.named(given.getName()).orElseThrow();
    return Optional.of(new Orientation(facing, tilt));
  }

  /** The plane whose sun matters to an element; none if it takes no sun. */
  public static Optional<Plane> sunlit(Element.Outer element) {
    return element
        .orientation()
        .filter(one -> element.sunShare() > 0)
        .map(one -> Plane.of(one.facing(), one.tilt()));
  }

  static Operation operation(Occupancy use) {
    return new Operation(
        use.getGains().stream()
            .map(
                gain ->
                    new Operation.Gain(
                        value(gain.getPower()), value(gain.getConvective()), hours(gain)))
            .toList(),
        use.getVentilations().stream()
            .map(air -> new Operation.Ventilation(value(air.getFlow()), hours(air)))
            .toList(),
        use.getSetpoints().stream().map(RoomReader::setpoint).toList(),
        Plant.convective(value(use.getHeating(), Double.POSITIVE_INFINITY)),
        Plant.convective(value(use.getCooling(), Double.POSITIVE_INFINITY)));
  }

  static Operation.Setpoint setpoint(Setpoint given) {
    double lowest = value(given.getTemperature());
    return new Operation.Setpoint(lowest, value(given.getHighest(), lowest), hours(given));
  }

  static Hours hours(Timed timed) {
    return timed.getFrom() == null
        ? Hours.ALL_DAY
        : Hours.of(value(timed.getFrom()) / HOUR, value(timed.getTo()) / HOUR);
  }

  /** Gives an element's weather the long-wave exchange of its own tilt. */
  static BiFunction<Element.Outer, ClimateSeries, ClimateSeries> surroundings(
      Occupancy use, Surroundings given, Climate climate, Catalogue catalogue) {
    if (given == null) {
      return (element, series) -> series;
    }
    var model = SurroundingsReader.model(given, catalogue).orElseThrow();
    var measured =
        Optional.ofNullable(climate)
            .filter(one -> !one.getWeather().isEmpty())
            .map(one -> catalogue.weatherFiles().of(one).longWave());
    double obstruction = value(given.getObstruction(), 0);
    double horizon = value(given.getHorizon(), 0);
    boolean hasHorizon = given.getHorizon() != null;
    double ground = value(given.getEmissivity(), SurroundingsReader.GROUND_EMISSIVITY);
    double outside = surfaces(use.getRoom()).outside();
    OptionalDouble excess = PartReader.optional(given.getGroundExcess());
    return (element, series) -> {
      double tilt = element.orientation().map(Orientation::tilt).orElse(Plane.VERTICAL);
      var outlook =
          new Outlook(
              hasHorizon
                  ? Vdi6007Outdoor.skyView(tilt, horizon)
                  : Outlook.skyView(tilt, obstruction),
              obstruction == 1 || horizon == 90,
              element instanceof Element.Opening
                  ? Emissivity.UNCOATED
                  : CheckReader.WALL_EMISSIVITY,
              outside,
              ground);
      return new SurroundingsPlan(model, outlook, excess, measured).around(series);
    };
  }
}
