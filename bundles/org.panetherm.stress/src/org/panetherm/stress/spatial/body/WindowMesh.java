package org.panetherm.stress.spatial.body;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.sparse.SolverErrorText;
import org.panetherm.fem.sparse.SolverException;
import org.panetherm.stress.Field;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.frame.Filling;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.near.Region;
import org.panetherm.stress.shadow.Shade;

/**
 * A window's section, drawn out along its edges and mitred at its corners. The last axis is z.
 * Before it come x and y for a solid, or one of them for a cut.
 */
public final class WindowMesh {
  /** Some gigabytes of factor; no heap that a desk has would hold more. */
  private static final long MOST_BOXES = 5_000_000;

  public final Section section;
  public final Shade shade;
  public final Grid grid;

  /** The number of the z axis. */
  public final int depth;

  private final Axis[] axes;

  /** Which of the pane's axes each axis before z is. */
  private final int[] directions;

  /** By column, then layer. */
  private final Filling[][] fillings;

  private final double[] insets;
  private final double[] shaded;
  private final RimShade rimShade;

  /**
   * Meshes along the given directions of the pane, and only up to its middle in those where the
   * shade is symmetric.
   */
  public WindowMesh(
      Section section, Shade shade, double softBorder, Resolution resolution, int... directions) {
    this.section = section;
    this.shade = shade;
    rimShade = new RimShade(shade, softBorder);
    this.directions = directions.clone();
    depth = directions.length;
    axes = new Axis[depth + 1];
    Arrays.setAll(
        axes,
        a ->
            a == depth
                ? Axes.depth(section, resolution)
                : Axes.plan(
                    shade,
                    directions[a],
                    section.uLines(),
                    section.cover(),
                    depth == 2 && shade.isSymmetric(directions[a]),
                    resolution));
    int columns = axes[0].cells() * (depth == 2 ? axes[1].cells() : 1);
    if ((long) columns * axes[depth].cells() > MOST_BOXES) {
      throw new SolverException(SolverErrorText.TOO_MANY_CELLS.of(MOST_BOXES));
    }
    fillings = new Filling[columns][];
    insets = new double[columns];
    shaded = new double[columns];
    Map<Long, Filling[]> byInset = new HashMap<>();
    for (int column = 0; column < columns; column++) {
      fill(column, byInset);
    }
    grid =
        new Grid(
            box ->
                fillings[box[0] + (depth == 2 ? box[1] * axes[0].cells() : 0)][box[depth]]
                    instanceof Filling.Solid,
            axes);
  }

  private void fill(int column, Map<Long, Filling[]> byInset) {
    double[] low = {0, 0};
    double[] high = {shade.width(), shade.height()};
    double inset = Double.POSITIVE_INFINITY;
    double width = 0;
    for (int a = 0; a < depth; a++) {
      int index = a == 0 ? column % axes[0].cells() : column / axes[0].cells();
      low[directions[a]] = axes[a].line(index);
      high[directions[a]] = axes[a].line(index + 1);
      double own =
          Math.min(axes[a].centre(index), shade.length(directions[a]) - axes[a].centre(index));
      if (own < inset) {
        inset = own;
        width = axes[a].width(index);
      }
    }
    insets[column] = inset;
    shaded[column] = rimShade.share(0, low[0], low[1], high[0], high[1]);
    double from = inset - width / 2;
    double to = inset + width / 2;
    Axis z = axes[depth];
    fillings[column] =
        byInset.computeIfAbsent(
            Math.round(inset * 1e9),
            key ->
                IntStream.range(0, z.cells())
                    .mapToObj(k -> section.in(from, z.line(k), to, z.line(k + 1)))
                    .toArray(Filling[]::new));
  }

  private int column(int cell) {
    return grid.index(cell, 0) + (depth == 2 ? grid.index(cell, 1) * axes[0].cells() : 0);
  }

  public Filling.Solid solid(int cell) {
    return (Filling.Solid) fillings[column(cell)][grid.index(cell, depth)];
  }

  /** The share of a cell's outward face that lies in the shadow. */
  public double shaded(int cell) {
    return shaded[column(cell)];
  }

  /**
   * The share of a cell's outward face that lies in a region. A cut knows only regions that cover
   * the whole pane.
   */
  public double share(int cell, Region region) {
    if (depth == 1) {
      return 1;
    }
    int i = grid.index(cell, 0);
    int j = grid.index(cell, 1);
    return region.share(axes[0].line(i), axes[1].line(j), axes[0].line(i + 1), axes[1].line(j + 1));
  }

  /** Whether a free face belongs to the outer or the inner face of the glazing. */
  public boolean isOnGlass(Face face) {
    double z = grid.centre(face.cell(), depth);
    return face.axis() == depth
        && inset(face.cell()) > 0
        && z > 0
        && z < section.back(section.glazing().gaps().size());
  }

  /** The u of a cell's centre. */
  public double inset(int cell) {
    return insets[column(cell)];
  }

  /** What a free face borders on. A plane of symmetry passes no heat, like the wall. */
  public Filling beyond(Face face) {
    int step = face.upper() ? 1 : -1;
    int next = grid.index(face.cell(), face.axis()) + step;
    if (next < 0 || next == axes[face.axis()].cells()) {
      return face.axis() != depth
          ? Filling.Around.WALL
          : face.upper() ? Filling.Around.ROOM : Filling.Around.OUTDOOR;
    }
    int column = column(face.cell());
    return face.axis() == depth
        ? fillings[column][next]
        : fillings[column + step * (face.axis() == 0 ? 1 : axes[0].cells())][
            grid.index(face.cell(), depth)];
  }

  /** Whether no solid lies between a cell and the sun, which shines along z. */
  public boolean isForemost(int cell) {
    return Arrays.stream(fillings[column(cell)], 0, grid.index(cell, depth))
        .noneMatch(Filling.Solid.class::isInstance);
  }

  /** The temperatures of a cut along an axis, at a coordinate of the other one if there is any. */
  public Cut cut(int axis, double across) {
    return new Cut(axis, depth == 2 ? axes[1 - axis].cellAt(across) : 0);
  }

  /** One sheet of cells through the thickness. */
  public final class Cut {
    private final Axis along;
    private final boolean half;
    private final int[] cells;

    private Cut(int axis, int across) {
      along = axes[axis];
      half = depth == 2 && shade.isSymmetric(axis);
      cells = new int[along.cells() * axes[depth].cells()];
      Arrays.setAll(
          cells,
          box -> {
            int i = box % along.cells();
            int k = box / along.cells();
            return depth == 1
                ? grid.cell(i, k)
                : axis == 0 ? grid.cell(i, across, k) : grid.cell(across, i, k);
          });
    }

    /** The mean of each box; NaN where there is no cell. */
    public double[] sample(double[] temperatures) {
      double[] means = new double[cells.length];
      for (int box = 0; box < cells.length; box++) {
        means[box] =
            cells[box] < 0 ? Double.NaN : mean(temperatures, grid.mesh().nodes(cells[box]));
      }
      return means;
    }

    public Field field(Part part, double[] sample) {
      return new Unfolding(along, half, axes[depth], false)
          .field(part, Measure.TEMPERATURE, Field.Plane.SECTION, box -> sample[box]);
    }
  }

  private static double mean(double[] values, int[] nodes) {
    double sum = 0;
    for (int node : nodes) {
      sum += values[node];
    }
    return sum / nodes.length;
  }
}
