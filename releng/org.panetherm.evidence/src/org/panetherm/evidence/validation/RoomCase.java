package org.panetherm.evidence.validation;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Facing;
import org.panetherm.climate.surroundings.OpenAir;
import org.panetherm.climate.surroundings.Outlook;
import org.panetherm.climate.surroundings.SurroundingsModel;
import org.panetherm.room.Blind;
import org.panetherm.room.Hours;
import org.panetherm.room.Operation;
import org.panetherm.room.Orientation;
import org.panetherm.room.Outdoors;
import org.panetherm.room.Plant;
import org.panetherm.room.Room;
import org.panetherm.room.RoomHour;
import org.panetherm.room.Simulation;
import org.panetherm.room.wall.Element;
import org.panetherm.room.wall.Layer;

/** A test case of VDI 6007-1, built from its layers and hourly inputs, not from a given network. */
final class RoomCase {
  private static final int DAYS = 60;
  private static final double CHILLED_CEILING = 5; // W/(m²·K), the convection in case 11
  private static final Outlook FACADE =
      new Outlook(0.5, false, 0.9, Element.OUTER_SURFACE, 0.93); // case 9
  private static final List<Orientation> FACADES =
      List.of(Orientation.vertical(Facing.S), Orientation.vertical(Facing.W));

  /** A line of a CSV file under its header. */
  record Line(List<String> header, List<String> cells) {
    static List<Line> all(Path file) throws IOException {
      List<List<String>> lines = Files.readAllLines(file).stream().map(Csv::cells).toList();
      return lines.stream().skip(1).map(cells -> new Line(lines.get(0), cells)).toList();
    }

    boolean has(String column) {
      return header.contains(column) && !text(column).isEmpty();
    }

    String text(String column) {
      return cells.get(header.indexOf(column));
    }

    double number(String column) {
      return Double.parseDouble(text(column));
    }

    /** For sun that a case does not have. */
    double orZero(String column) {
      return has(column) ? number(column) : 0;
    }
  }

  private final JsonObject parameters;
  private final List<Line> layers;
  private final List<Line> inputs;
  private final List<Line> reference;

  RoomCase(Path folder, int number) throws IOException {
    String name = String.format(Locale.ROOT, "case%02d", number);
    parameters =
        JsonParser.parseString(Files.readString(folder.resolve("parameters.json")))
            .getAsJsonObject()
            .getAsJsonObject(name);
    layers = Line.all(folder.resolve("layers.csv"));
    inputs = Line.all(folder.resolve("inputs/" + name + ".csv"));
    reference = Line.all(folder.resolve("reference/" + name + ".csv"));
  }

  List<Line> reference() {
    return reference;
  }

  List<RoomHour> hours() {
    var outdoors =
        new Outdoors(
            series(hour -> 0, hour -> hour.number("t_out_C")), this::facade, Outdoors.Values.MEANS);
    var start = OptionalDouble.of(parameters.get("t_start_C").getAsDouble());
    return new Simulation(room(), operation(), outdoors, start).hours();
  }

  Room room() {
    Map<String, List<Line>> elements =
        layers.stream()
            .filter(line -> line.text("room").equals(parameters.get("room").getAsString()))
            .collect(
                Collectors.groupingBy(
                    line -> line.text("element"), LinkedHashMap::new, Collectors.toList()));
    return new Room(elements.values().stream().map(this::element).toList());
  }

  private Element element(List<Line> lines) {
    Line first = lines.get(0);
    String name = first.text("element");
    double area = first.number("area_m2");
    double convection =
        name.equals("ceiling") && hasChilledCeiling()
            ? CHILLED_CEILING
            : first.number("h_conv_in_W_m2K");
    var orientation = Optional.of(FACADES.get(name.endsWith("_2") ? 1 : 0));
    if (first.text("group").equals("window")) {
      // The irradiance is given behind the glass.
      double convective = parameters.get("solar_convective_fraction").getAsDouble();
      return new Element.Opening(area, convection, 2.1, orientation, 1, convective, blind());
    }
    List<Layer> wall = lines.stream().map(RoomCase::layer).toList();
    if (first.text("group").equals("interior")) {
      return new Element.Interior(area, convection, wall);
    }
    return name.equals("floor_to_cellar")
        ? new Element.Adjacent(area, convection, wall, outside("t_ground_C"))
        : new Element.Exterior(area, convection, wall, orientation, absorptance());
  }

  private static Layer layer(Line line) {
    return new Layer(
        line.number("thickness_m"),
        line.number("conductivity_W_mK"),
        line.number("density_kg_m3"),
        line.number("heat_capacity_J_kgK"));
  }

  private Blind blind() {
    return parameters.has("blind_factor")
        ? new Blind(
            parameters.get("blind_threshold_W_m2").getAsDouble(),
            parameters.get("blind_factor").getAsDouble())
        : Blind.NONE;
  }

  private double absorptance() {
    return parameters.has("equivalent_temperature") ? outside("solar_absorptance") : 0;
  }

  private double outside(String key) {
    return parameters.getAsJsonObject("equivalent_temperature").get(key).getAsDouble();
  }

  private boolean hasChilledCeiling() {
    return parameters.has("control")
        && !parameters.getAsJsonObject("control").get("cooling").getAsString().equals("air");
  }

  private Operation operation() {
    List<Operation.Gain> gains = new ArrayList<>();
    List<Operation.Ventilation> ventilation = new ArrayList<>();
    List<Operation.Setpoint> setpoints = new ArrayList<>();
    for (Line line : inputs) {
      Hours hour = Hours.of(line.number("hour") - 1, line.number("hour"));
      gains.add(new Operation.Gain(line.number("gain_radiative_W"), 0, hour));
      gains.add(new Operation.Gain(line.number("gain_convective_persons_W"), 1, hour));
      gains.add(new Operation.Gain(line.number("gain_convective_machines_W"), 1, hour));
      if (line.has("ventilation_m3_h")) {
        ventilation.add(new Operation.Ventilation(line.number("ventilation_m3_h") / 3600, hour));
      }
      if (line.has("setpoint_C")) {
        setpoints.add(new Operation.Setpoint(line.number("setpoint_C"), hour));
      }
    }
    JsonObject control = parameters.getAsJsonObject("control");
    double limit =
        control == null || control.get("limit_W").isJsonNull()
            ? Double.POSITIVE_INFINITY
            : control.get("limit_W").getAsDouble();
    var cooling = new Plant(limit, 0, hasChilledCeiling() ? 1 : 0, 0);
    return new Operation(gains, ventilation, setpoints, Plant.convective(limit), cooling);
  }

  private ClimateSeries facade(Element.Outer element) {
    String column =
        (element instanceof Element.Opening ? "solar_window_" : "solar_wall_")
            + (FACADES.indexOf(element.orientation().orElseThrow()) + 1)
            + "_W_m2";
    return series(hour -> hour.orZero(column), RoomCase::withSky);
  }

  private static double withSky(Line hour) {
    double air = hour.number("t_out_C");
    return hour.has("sky_longwave_W_m2")
        ? SurroundingsModel.VDI6007.equivalentTemperature(
            FACADE, new OpenAir(air, hour.number("sky_longwave_W_m2"), air))
        : air;
  }

  private ClimateSeries series(ToDoubleFunction<Line> sun, ToDoubleFunction<Line> air) {
    List<Line> hours = IntStream.range(0, 24 * DAYS).mapToObj(i -> inputs.get(i % 24)).toList();
    return new ClimateSeries(
        Duration.ZERO,
        Duration.ofHours(1),
        hours.stream().mapToDouble(sun).toArray(),
        hours.stream().mapToDouble(air).toArray());
  }
}
