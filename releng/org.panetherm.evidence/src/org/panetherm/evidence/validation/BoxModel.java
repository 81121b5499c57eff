package org.panetherm.evidence.validation;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grading;
import org.panetherm.fem.mesh.Grid;

/**
 * A case of ISO 10211 as its file gives it: boxes in mm, of which a later one replaces an earlier
 * one.
 */
record BoxModel(
    @SerializedName("conductivity_W_mK") Map<String, Double> conductivities,
    List<Solid> solids,
    List<Air> environments) {
  private static final double MM = 1e-3;
  private static final double GROWTH = 1.6;

  /** The lower and the upper end along each axis in turn. */
  private interface Box {
    double[] box();

    default boolean contains(double[] point) {
      return IntStream.range(0, point.length)
          .allMatch(a -> point[a] > MM * box()[2 * a] && point[a] < MM * box()[2 * a + 1]);
    }
  }

  record Solid(String material, double[] box) implements Box {}

  record Air(
      String name,
      @SerializedName("t_C") double temperature,
      @SerializedName("Rs_m2K_W") double resistance,
      double[] box)
      implements Box {}

  /** Solves on a mesh whose cells have a size in m at the faces of every solid. */
  SteadyField solve(double size) {
    Axis[] axes =
        IntStream.range(0, solids.get(0).box.length / 2)
            .mapToObj(a -> axis(a, size))
            .toArray(Axis[]::new);
    var grid =
        new Grid(
            box ->
                last(
                        solids,
                        IntStream.range(0, axes.length)
                            .mapToDouble(a -> axes[a].centre(box[a]))
                            .toArray())
                    .isPresent(),
            axes);
    List<Face> boundary = grid.boundary();
    return SteadyField.solve(
        grid,
        cell ->
            conductivities.get(
                last(solids, centre(grid, grid.mesh().nodes(cell))).orElseThrow().material),
        environments.stream()
            .map(
                air ->
                    new SteadyField.Surface(
                        boundary.stream()
                            .filter(
                                face -> last(environments, beyond(grid, face)).orElse(null) == air)
                            .toList(),
                        1 / air.resistance,
                        air.temperature))
            .toList());
  }

  /** The number of the environment, and so of the surface, whose name starts with a word. */
  int surface(String word) {
    return IntStream.range(0, environments.size())
        .filter(i -> environments.get(i).name.startsWith(word))
        .findFirst()
        .orElseThrow();
  }

  private Axis axis(int axis, double size) {
    List<Double> lines =
        solids.stream()
            .flatMap(solid -> Stream.of(MM * solid.box[2 * axis], MM * solid.box[2 * axis + 1]))
            .sorted()
            .toList();
    double from = lines.get(0);
    double to = lines.get(lines.size() - 1);
    var grading = new Grading(from, to, GROWTH, (to - from) / 10);
    lines.forEach(line -> grading.through(line).refine(line, size));
    return grading.axis();
  }

  private static double[] centre(Grid grid, int[] nodes) {
    return IntStream.range(0, grid.mesh().dimension())
        .mapToDouble(a -> grid.mesh().centre(nodes, a))
        .toArray();
  }

  private static double[] beyond(Grid grid, Face face) {
    double[] point = centre(grid, grid.mesh().nodes(face));
    point[face.axis()] += face.upper() ? 1e-6 : -1e-6;
    return point;
  }

  private static <T extends Box> Optional<T> last(List<T> boxes, double[] point) {
    return boxes.stream().filter(box -> box.contains(point)).reduce((earlier, later) -> later);
  }
}
