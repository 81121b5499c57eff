package org.panetherm.evidence.validation;

import static org.panetherm.evidence.validation.SteadyField.FIXED;
import static org.panetherm.evidence.validation.SteadyField.side;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.evidence.validation.SteadyField.Surface;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.heat.FullModel;
import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Grading;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.sparse.SparseMatrix;

/**
 * ISO 10211 cases 1 to 4 and NAFEMS T3 and T4, solved from the files that define them. A subject is
 * the name of a file.
 */
final class ConductionCases {
  private final Path folder;
  private final Map<Key, Double> values = new HashMap<>();

  private ConductionCases(Path folder) {
    this.folder = folder;
  }

  static Results results(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(
          "The cases of ISO 10211 and NAFEMS are read from " + folder + ", which is missing.");
    }
    var cases = new ConductionCases(folder);
    cases.column("iso10211_case1");
    cases.roof("iso10211_case2");
    cases.balcony("iso10211_case3");
    cases.ironBar("iso10211_case4");
    cases.wall("nafems_t3");
    cases.cooledPlate("nafems_t4");
    return new Results(cases.values);
  }

  private void column(String name) throws IOException {
    JsonObject file = read(name);
    var grid =
        new Grid(
            even(end(file.getAsJsonObject("domain"), "x"), 32),
            even(end(file.getAsJsonObject("domain"), "y"), 64));
    SteadyField field =
        SteadyField.solve(
            grid,
            cell -> 1,
            List.of(
                new Surface(side(grid, 1, true), FIXED, number(file, "boundaries", "y=2", "t_C")),
                new Surface(side(grid, 0, false), FIXED, number(file, "boundaries", "x=0", "t_C")),
                new Surface(
                    side(grid, 1, false), FIXED, number(file, "boundaries", "y=0", "t_C"))));
    for (JsonElement point : file.getAsJsonArray("reference")) {
      double x = number(point, "x");
      double y = number(point, "y");
      put(name, "x = " + x, "y = " + y, field.at(x, y));
    }
  }

  private void roof(String name) throws IOException {
    JsonObject file = read(name);
    BoxModel model = new Gson().fromJson(file, BoxModel.class);
    SteadyField field = model.solve(0.0002);
    file.getAsJsonObject("reference")
        .getAsJsonObject("points")
        .asMap()
        .forEach(
            (label, point) ->
                put(
                    name,
                    "",
                    "Point " + label,
                    field.at(number(point, "x_mm") / 1000, number(point, "y_mm") / 1000)));
    put(name, "", "Heat flow", field.heatFlow(model.surface("inside")));
  }

  private void balcony(String name) throws IOException {
    BoxModel model = new Gson().fromJson(read(name), BoxModel.class);
    SteadyField field = model.solve(0.015);
    for (String air : List.of("alpha", "beta", "gamma")) {
      put(name, "", "Heat flow from " + air, field.heatFlow(model.surface(air)));
      put(name, "", "Coldest surface in " + air, field.range(model.surface(air)).getMin());
    }
  }

  private void ironBar(String name) throws IOException {
    BoxModel model = new Gson().fromJson(read(name), BoxModel.class);
    SteadyField field = model.solve(0.005);
    put(name, "", "Heat flow", field.heatFlow(model.surface("inside")));
    put(name, "", "Warmest outside surface", field.range(model.surface("outside")).getMax());
  }

  /** One face follows 100 sin(π t / 40 s) °C, and the other stays at the 0 °C of the start. */
  private void wall(String name) throws IOException {
    JsonObject file = read(name);
    var grid = new Grid(even(number(file, "length_m"), 100));
    var conduction = new Conduction(grid.mesh());
    double conductivity = number(file, "conductivity_W_mK");
    double capacity = number(file, "density_kg_m3") * number(file, "heat_capacity_J_kgK");
    // The iteration's tolerance is relative to the load, which a still larger coefficient would
    // swamp.
    double coefficient = FIXED / 100;
    SparseMatrix conductance = conduction.conductance(cell -> conductivity);
    conductance.add(coefficient, conduction.exchange(grid.boundary(), face -> 1));
    var system =
        new ThermalSystem(
            grid.mesh(),
            conductance,
            conduction.capacity(cell -> capacity),
            List.of(),
            List.of(conduction.flux(side(grid, 0, false), face -> coefficient)));
    int steps = 3200;
    double seconds = number(file, "reference", "time_s") / steps;
    double[] none = {};
    var model = new FullModel(system, none, seconds, () -> {});
    double[] state = model.settle(none, new double[] {0});
    for (int step = 1; step <= steps; step++) {
      state =
          model.advance(
              state, seconds, none, new double[] {100 * Math.sin(Math.PI * step * seconds / 40)});
    }
    put(
        name,
        "",
        "temperature",
        grid.valueAt(model.temperatures(state), number(file, "reference", "x_m")));
  }

  private void cooledPlate(String name) throws IOException {
    JsonObject file = read(name);
    double width = end(file, "x_m");
    var grid =
        new Grid(
            new Grading(0, width, 1.2, 0.01).refine(width, 0.001).axis(),
            new Grading(0, end(file, "y_m"), 1.2, 0.01).refine(0, 0.001).axis());
    JsonObject sides = file.getAsJsonObject("boundaries");
    double conductivity = number(file, "conductivity_W_mK");
    SteadyField field =
        SteadyField.solve(
            grid,
            cell -> conductivity,
            List.of(
                new Surface(side(grid, 1, false), FIXED, number(sides, "y=0", "t_C")),
                new Surface(
                    side(grid, 0, true),
                    number(sides, "x=0.6", "h_W_m2K"),
                    number(sides, "x=0.6", "ambient_C")),
                new Surface(
                    side(grid, 1, true),
                    number(sides, "y=1", "h_W_m2K"),
                    number(sides, "y=1", "ambient_C"))));
    put(
        name,
        "",
        "temperature",
        field.at(number(file, "reference", "x_m"), number(file, "reference", "y_m")));
  }

  private JsonObject read(String name) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(name + ".json")))
        .getAsJsonObject();
  }

  private void put(String subject, String part, String quantity, double value) {
    values.put(new Key(subject, "", "", "", part, quantity), value);
  }

  private static Axis even(double length, int cells) {
    return new Axis(0, length).divided(cells);
  }

  private static double end(JsonObject parent, String range) {
    return parent.getAsJsonArray(range).get(1).getAsDouble();
  }

  private static double number(JsonElement root, String... path) {
    JsonElement element = root;
    for (String name : path) {
      element = element.getAsJsonObject().get(name);
    }
    return element.getAsDouble();
  }
}
