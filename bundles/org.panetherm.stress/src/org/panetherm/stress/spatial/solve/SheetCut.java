package org.panetherm.stress.spatial.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Grading;
import org.panetherm.fem.triangle.Raster;
import org.panetherm.fem.triangle.TriangleMesh;
import org.panetherm.stress.Field;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.spatial.body.SheetBody;
import org.panetherm.stress.spatial.body.SheetPlan;
import org.panetherm.stress.spatial.body.Unfolding;

/**
 * The temperatures of sheets and rim in a cut through the middle of the pane's bounding box, as far
 * as its first stretch of glass. Each rim is shown at right angles to its edge.
 */
final class SheetCut {
  /** In m: of the boxes at the glass edge. */
  private static final double BOX = 0.003;

  private final SheetBody body;
  private final Axis along;
  private final Axis depth;
  private final Raster raster;
  private final List<End> ends = new ArrayList<>();

  /** By box in a rim: its temperature in each mode. */
  private final double[][] inModes;

  /** Where the cut meets the glass edge, and the sense in which u runs from there. */
  private record End(double place, int stretch, int station, int inward) {}

  SheetCut(SheetBody body, int axis) {
    this.body = body;
    SheetPlan plan = body.plan;
    double middle = (axis == 0 ? plan.window.height() : plan.window.width()) / 2;
    findEnds(axis, middle);
    List<Section> sections = ends.stream().map(end -> plan.section(end.stretch)).toList();
    double from = ends.get(0).place + sections.get(0).uLines()[0];
    double to = ends.get(1).place - sections.get(1).uLines()[0];
    var lengthwise = new Grading(from, to, 1.3, (to - from) / 30);
    double[] faces =
        sections.stream()
            .flatMapToDouble(section -> Arrays.stream(section.zLines()))
            .sorted()
            .toArray();
    var through = new Grading(faces[0], faces[faces.length - 1], 1.3, 2 * BOX);
    Arrays.stream(faces).forEach(through::through);
    for (End end : ends) {
      Arrays.stream(plan.section(end.stretch).uLines())
          .forEach(u -> lengthwise.through(end.place + end.inward * u));
      lengthwise.refine(end.place, BOX).refine(end.place + end.inward * plan.cut, BOX);
    }
    along = lengthwise.axis();
    depth = through.axis();
    double[] centres = IntStream.range(0, along.cells()).mapToDouble(along::centre).toArray();
    double[] across = {middle};
    raster = new Raster(plan.mesh, axis == 0 ? centres : across, axis == 0 ? across : centres);
    inModes = new double[along.cells() * depth.cells()][];
    for (int box = 0; box < inModes.length; box++) {
      End end = nearer(box);
      double u = end.inward * (along.centre(box % along.cells()) - end.place);
      double z = depth.centre(box / along.cells());
      // The frame of the other end may be deeper.
      double[] own = plan.section(end.stretch).zLines();
      inModes[box] =
          u < plan.cut && z > own[0] && z < own[own.length - 1]
              ? body.modes(end.stretch).at(u, z)
              : null;
    }
  }

  private void findEnds(int axis, double middle) {
    TriangleMesh mesh = body.plan.mesh;
    int[] edge = mesh.boundaries().get(0);
    double[] lengthwise = axis == 0 ? mesh.x() : mesh.y();
    double[] across = axis == 0 ? mesh.y() : mesh.x();
    for (int i = 0; i < edge.length; i++) {
      int from = edge[i];
      int to = edge[(i + 1) % edge.length];
      if (across[from] < middle != across[to] < middle) {
        double share = (middle - across[from]) / (across[to] - across[from]);
        int inward = across[from] < middle == (axis == 1) ? 1 : -1;
        ends.add(
            new End(
                lengthwise[from] + share * (lengthwise[to] - lengthwise[from]),
                i / 2,
                i % 2 + (int) Math.round(share),
                inward));
      }
    }
    ends.sort(Comparator.comparingDouble(End::place).thenComparingInt(End::inward));
    ends.subList(2, ends.size()).clear();
  }

  private End nearer(int box) {
    return ends.get(
        2 * along.centre(box % along.cells()) < ends.get(0).place + ends.get(1).place ? 0 : 1);
  }

  Field field(Part part, double[] state) {
    Section section = body.plan.section(0);
    int[] inside = raster.inside();
    double[] values = new double[inModes.length];
    Arrays.fill(values, Double.NaN);
    for (int pane = 0; pane < body.panes; pane++) {
      double[] sheet = raster.read(body.temperatures(pane, state), inside);
      for (int k = depth.nearestLine(section.front(pane));
          k < depth.nearestLine(section.back(pane));
          k++) {
        for (int i = 0; i < inside.length; i++) {
          values[k * along.cells() + inside[i]] = sheet[i];
        }
      }
    }
    return new Unfolding(along, false, depth, false)
        .field(
            part,
            Measure.TEMPERATURE,
            Field.Plane.SECTION,
            box ->
                inModes[box] == null
                    ? values[box]
                    : body.inRim(state, nearer(box).stretch, nearer(box).station, inModes[box]));
  }
}
