package org.panetherm.stress.spatial.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.fem.triangle.QuadraticTriangle;
import org.panetherm.fem.triangle.TriangleMesh;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Material;
import org.panetherm.stress.Field;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.BackFrame;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;
import org.panetherm.stress.spatial.load.ModuleShading;

/**
 * A module as a stack of sheets on quadratic triangles, two to each box of its plan.
 *
 * <p>The front glass and the back each have one temperature, their mean over the thickness. Between
 * them lies the plane that absorbs, which conducts where it is silicon. A frame adds two sheets in
 * a band: its bonded wall and its far wall, which its sides and its hollow join.
 *
 * <p>Through the front glass and the back the temperature is a parabola. With d/λ = R, and heat q
 * entering by one face and p by the other, the first face lies R (q/3 - p/6) above the mean. That
 * is what {@link Skin} solves, so thick glass needs no further unknowns.
 */
public final class ModuleSheets implements ModuleBody {
  private static final int FRONT = 0;
  private static final int CELLS = 1;
  private static final int BACK = 2;
  private static final int NEAR_WALL = 3;
  private static final int FAR_WALL = 4;
  private static final int NODES = QuadraticTriangle.NODES;

  /** ∫ N N along a side of length 1. */
  private static final double[] ALONG_SIDE =
      DoubleStream.of(4, 2, -1, 2, 16, 2, -1, 2, 4).map(own -> own / 30).toArray();

  /** A weighted sum of the sheets' temperatures. */
  private record Mix(int[] sheets, double[] weights) {
    static Mix of(int sheet) {
      return new Mix(new int[] {sheet}, new double[] {1});
    }

    Mix plus(double weight, int sheet) {
      var longer =
          new Mix(
              Arrays.copyOf(sheets, sheets.length + 1), Arrays.copyOf(weights, sheets.length + 1));
      longer.sheets[sheets.length] = sheet;
      longer.weights[sheets.length] = weight;
      return longer;
    }

    /** A share of the way to a sheet. */
    Mix towards(int sheet, double share) {
      return new Mix(sheets, Arrays.stream(weights).map(own -> (1 - share) * own).toArray())
          .plus(share, sheet);
    }
  }

  /**
   * An outer layer. Its free face lies behind a resistance from a mix of its mean and the cells.
   *
   * @param toCells the conductance from its mean, in W/(m²·K)
   */
  private record Skin(double toCells, Mix face, double resistance) {
    static Skin of(int sheet, double own, double encapsulant) {
      double toCells = 1 / (encapsulant + own / 3);
      double lean = toCells * own / 6;
      return new Skin(toCells, Mix.of(sheet).towards(CELLS, -lean), own / 3 - lean * own / 6);
    }
  }

  public final TriangleMesh mesh;
  private final ModulePlan plan;
  private final PvModule module;

  /** By sheet and node; -1 where the sheet does not reach. */
  private final int[][] unknowns = new int[FAR_WALL + 1][];

  public final double[][] coordinates;
  public final int size;

  /** With the exchange of the front and the edge. */
  public final SparseMatrix conductance;

  public final SparseMatrix capacity;

  /** The load of outdoor air at 1 °C. */
  public final double[] outdoor;

  /** Takes the irradiance at each point, and keeps what the module absorbs. */
  public final Surface sun = new Surface();

  public final Surface back = new Surface();

  /**
   * Assembles a plan.
   *
   * @param typical only sets by how much the back's own resistance weakens its exchange, which is
   *     some tenths of a percent
   */
  public ModuleSheets(ModulePlan plan, ModuleBackBoundary typical) {
    this.plan = plan;
    module = plan.module;
    mesh = TriangleMesh.of(plan.grid, module.width() / 2, module.height() / 2);
    size = number();
    coordinates = new double[2][size];
    for (int[] sheet : unknowns) {
      for (int node = 0; node < sheet.length; node++) {
        if (sheet[node] >= 0) {
          coordinates[0][sheet[node]] = mesh.x()[node];
          coordinates[1][sheet[node]] = mesh.y()[node];
        }
      }
    }
    conductance = pattern();
    capacity = conductance.blank();
    outdoor = new double[size];
    var element = new Element();
    for (int cell = 0; cell < mesh.cells().length; cell++) {
      double coefficient = 0;
      for (int region = 0; region < typical.coefficients.length; region++) {
        coefficient += typical.coefficients[region] * plan.backShare(typical, region, cell / 2, 0);
      }
      element.add(cell, coefficient);
    }
    addEdge();
  }

  private boolean isFramed(int cell) {
    return module.frame().isPresent() && plan.inset(cell / 2) < module.frame().get().width();
  }

  private int number() {
    int nodes = mesh.nodeCount();
    Arrays.setAll(
        unknowns,
        sheet ->
            IntStream.range(0, nodes).map(n -> sheet > BACK ? -1 : sheet * nodes + n).toArray());
    int next = NEAR_WALL * nodes;
    for (int cell = 0; cell < mesh.cells().length; cell++) {
      for (int node : isFramed(cell) ? mesh.cells()[cell] : new int[0]) {
        if (unknowns[NEAR_WALL][node] < 0) {
          unknowns[NEAR_WALL][node] = next++;
          unknowns[FAR_WALL][node] = next++;
        }
      }
    }
    return next;
  }

  private SparseMatrix pattern() {
    List<int[]> joined = new ArrayList<>();
    for (int cell = 0; cell < mesh.cells().length; cell++) {
      int[] nodes = mesh.cells()[cell];
      joined.add(at(nodes, FRONT, CELLS));
      if (isFramed(cell)) {
        joined.add(at(nodes, CELLS, BACK, NEAR_WALL));
        joined.add(at(nodes, NEAR_WALL, FAR_WALL));
      } else {
        joined.add(at(nodes, CELLS, BACK));
      }
    }
    return SparseMatrix.coupling(size, joined.toArray(int[][]::new));
  }

  private int[] at(int[] nodes, int... sheets) {
    int[] own = new int[sheets.length * nodes.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = unknowns[sheets[i / nodes.length]][nodes[i % nodes.length]];
    }
    return own;
  }

  /** Adds the triangles, one at a time. */
  private final class Element {
    private final QuadraticTriangle triangle = new QuadraticTriangle(mesh);
    private final double[] stiffness = new double[NODES * NODES];
    private final double[] mass = new double[NODES * NODES];
    private final double[] areas = new double[NODES];
    private final Map<List<Double>, double[][]> shapes = new HashMap<>();
    private int cell;
    private int[] nodes;

    void add(int next, double backCoefficient) {
      cell = next;
      nodes = mesh.cells()[cell];
      triangle.integrate(cell, stiffness, mass);
      Arrays.setAll(areas, point -> triangle.moveTo(cell, point));
      Material glass = module.front().material();
      Material soft = module.encapsulant().material();
      double encapsulant = module.encapsulant().thickness();
      double inFront = 0.5;
      if (module.absorber() instanceof Absorber.ThinFilm film) {
        inFront = film.onBackGlass() ? 1 : 0;
      } else if (module.absorber() instanceof Absorber.Cells cells && plan.active(cell / 2) > 0.5) {
        layer(CELLS, cells.material(), cells.thickness());
        encapsulant -= cells.thickness();
      }
      layer(FRONT, glass, module.front().thickness());
      layer(CELLS, soft, encapsulant);
      layer(BACK, module.back().material(), module.back().thickness());
      double between = encapsulant / soft.conductivity();
      Skin front =
          Skin.of(FRONT, module.front().thickness() / glass.conductivity(), inFront * between);
      Skin rear =
          Skin.of(
              BACK,
              module.back().thickness() / module.back().material().conductivity(),
              (1 - inFront) * between);
      link(front.toCells, Mix.of(FRONT).plus(-1, CELLS));
      link(rear.toCells, Mix.of(BACK).plus(-1, CELLS));
      double toAir = 1 / (1 / plan.conditions.frontCoefficient() + front.resistance);
      link(toAir, front.face);
      int[] own = at(nodes, front.face.sheets);
      for (int i = 0; i < own.length * NODES; i++) {
        outdoor[own[i / NODES]] +=
            toAir * front.face.weights[i / mass.length] * mass[i % mass.length];
      }
      sun.add(piece(module.absorption().clear(), Mix.of(FRONT)));
      sun.add(piece(plan.surplus(cell / 2), Mix.of(CELLS)));
      if (isFramed(cell)) {
        addFrame(module.frame().orElseThrow(), rear);
      } else {
        back.add(piece(1 / (1 + backCoefficient * rear.resistance), rear.face));
      }
    }

    private void addFrame(BackFrame frame, Skin rear) {
      double inset = plan.inset(cell / 2);
      boolean inner = inset > frame.width() - frame.wall();
      Material filling = inner || inset < frame.wall() ? frame.material() : ModuleLayers.STILL_AIR;
      double hollow = frame.depth() - 2 * frame.wall();
      double wall = frame.wall() / frame.material().conductivity();
      for (int sheet : new int[] {NEAR_WALL, FAR_WALL}) {
        layer(sheet, frame.material(), frame.wall());
        layer(sheet, filling, hollow / 2);
      }
      link(1 / (wall + hollow / filling.conductivity()), Mix.of(NEAR_WALL).plus(-1, FAR_WALL));
      Interlayer adhesive = frame.adhesive();
      layer(NEAR_WALL, adhesive.material(), adhesive.thickness());
      double bond =
          rear.resistance + adhesive.thickness() / adhesive.material().conductivity() + wall / 2;
      link(1 / bond, rear.face.plus(-1, NEAR_WALL));
      if (module.back() instanceof PvModule.Backing.Glass) {
        sun.add(
            piece(
                (1 - module.absorption().clear())
                    * frame.absorptance()
                    * (1 - plan.active(cell / 2)),
                rear.face.towards(NEAR_WALL, rear.resistance / bond)));
      }
      // The inner side's face is spread over that wall's footprint.
      double side = inner ? (frame.depth() + adhesive.thickness()) / frame.wall() : 0;
      back.add(piece(1 + side, Mix.of(FAR_WALL).towards(NEAR_WALL, side / 2 / (1 + side))));
    }

    private void layer(int sheet, Material material, double thickness) {
      int[] own = at(nodes, sheet);
      conductance.add(own, thickness * material.conductivity(), stiffness);
      capacity.add(own, thickness * material.density() * material.heatCapacity(), mass);
    }

    /** Heat flows in proportion to a mix, with a coefficient in W/(m²·K). */
    private void link(double coefficient, Mix mix) {
      int n = NODES * mix.sheets.length;
      double[] element = new double[n * n];
      for (int a = 0, next = 0; a < n; a++) {
        int row = a % NODES * NODES;
        for (double weight : mix.weights) {
          double product = weight * mix.weights[a / NODES];
          for (int b = 0; b < NODES; b++) {
            element[next++] = product * mass[row + b];
          }
        }
      }
      conductance.add(at(nodes, mix.sheets), coefficient, element);
    }

    private Surface.Piece piece(double share, Mix mix) {
      double[] own = areas.clone();
      Vectors.scale(own, share);
      double[][] values =
          shapes.computeIfAbsent(
              Arrays.stream(mix.weights).boxed().toList(), key -> shapes(mix.weights));
      return new Surface.Piece(NODES * cell, at(nodes, mix.sheets), values, own);
    }

    private static double[][] shapes(double[] weights) {
      return Arrays.stream(QuadraticTriangle.SHAPES)
          .map(
              shape ->
                  IntStream.range(0, NODES * weights.length)
                      .mapToDouble(i -> weights[i / NODES] * shape[i % NODES])
                      .toArray())
          .toArray(double[][]::new);
    }
  }

  /** In m from the front, where each sheet's share of the thickness begins, and the last ends. */
  private Axis depths() {
    double front = module.front().thickness();
    double all = module.thickness();
    DoubleStream frame =
        module.frame().stream()
            .flatMapToDouble(
                own ->
                    DoubleStream.of(own.depth() / 2, own.depth())
                        .map(behind -> all + own.adhesive().thickness() + behind));
    return new Axis(
        DoubleStream.concat(
                DoubleStream.of(0, front, front + module.encapsulant().thickness(), all), frame)
            .toArray());
  }

  private void addEdge() {
    Axis depths = depths();
    int[] boundary = mesh.boundaries().get(0);
    for (int side = 0; side < boundary.length / 2; side++) {
      int[] nodes = TriangleMesh.side(boundary, side);
      if (plan.shade.fromEdge(new Point(mesh.x()[nodes[1]], mesh.y()[nodes[1]])) > 1e-9) {
        continue; // a line of symmetry
      }
      double length = mesh.point(nodes[0]).distance(mesh.point(nodes[2]));
      for (int sheet = 0; sheet < depths.cells(); sheet++) {
        double exchange = plan.conditions.edgeCoefficient() * length * depths.width(sheet);
        int[] own = at(nodes, sheet);
        conductance.add(own, exchange, ALONG_SIDE);
        for (int i = 0; i < ALONG_SIDE.length; i++) {
          outdoor[own[i / 3]] += exchange * ALONG_SIDE[i];
        }
      }
    }
  }

  /** The share of each point that a region of the back has, from each point's shaded share. */
  public double[] shares(ModuleBackBoundary behind, int region, double[] shaded) {
    double[] shares = new double[shaded.length];
    for (int box = 0, point = 0; point < shares.length; box++) {
      double sunlit = plan.backShare(behind, region, box, 0);
      double change = plan.backShare(behind, region, box, 1) - sunlit;
      for (int end = point + 2 * NODES; point < end; point++) {
        shares[point] = sunlit + change * shaded[point];
      }
    }
    return shares;
  }

  /** Of the back, with a coefficient at each point. */
  public SparseMatrix exchange(double[] coefficients) {
    return Surface.exchange(List.of(back), size, coefficients);
  }

  @Override
  public ThermalSystem system(ModuleBackBoundary typical) {
    double[] shaded = ModuleShading.atPoints(plan.cover, mesh);
    double dimming = 1 - plan.conditions.shadeShare();
    List<double[]> loads = new ArrayList<>(List.of(new double[size], outdoor));
    sun.addFlux(loads.get(0), Arrays.stream(shaded).map(own -> 1 - dimming * own).toArray());
    List<SparseMatrix> backs = new ArrayList<>();
    for (int region = 0; region < typical.coefficients.length; region++) {
      double[] shares = shares(typical, region, shaded);
      backs.add(exchange(shares));
      loads.add(new double[size]);
      back.addFlux(loads.get(2 + region), shares);
    }
    return new ThermalSystem(
        new Mesh(coordinates, new int[0][]), conductance, capacity, backs, loads);
  }

  @Override
  public ModulePlan plan() {
    return plan;
  }

  @Override
  public int elements() {
    return mesh.cells().length;
  }

  @Override
  public int sheets() {
    return module.plies().size();
  }

  @Override
  public double[] sheet(int sheet, double[] temperatures) {
    int first = unknowns[sheet == 0 ? FRONT : BACK][0];
    return Arrays.copyOfRange(temperatures, first, first + mesh.nodeCount());
  }

  @Override
  public Field section(Part part, double[] temperatures) {
    int axis = plan.cutAxis();
    Axis along = plan.grid.axis(axis).divided(2);
    // Through the row of the face's boxes that lies at the middle, so that both maps read alike.
    Axis across = plan.grid.axis(1 - axis).divided(2);
    double middle = across.centre(across.cellAt(plan.shade.length(1 - axis) / 2));
    return new Unfolding(along, plan.isHalf(axis), depths(), false)
        .field(
            part,
            Measure.TEMPERATURE,
            Field.Plane.SECTION,
            box -> {
              double at = along.centre(box % along.cells());
              int[] sheet = unknowns[box / along.cells()];
              int[] nodes = new int[9];
              double[] weights = new double[9];
              plan.locate(
                  axis == 0 ? new Point(at, middle) : new Point(middle, at), 2, nodes, weights);
              Arrays.setAll(nodes, k -> sheet[nodes[k]]);
              return IntStream.of(nodes).anyMatch(node -> node < 0)
                  ? Double.NaN
                  : TriangleMesh.blend(temperatures, nodes, weights);
            });
  }
}
