package org.panetherm.stress.near;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.VentilatedGap;
import org.panetherm.glazing.optics.Broadband;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Window;
import org.panetherm.stress.near.Neighbour.Side;

/** Random things around a random glazing, with its own account of the layers that they make. */
final class Arrangement {
  private final Random random;
  private final double height;
  private int behind;

  final Glazing glazing;
  final double sun;
  final double air;
  final List<Neighbour> neighbours = new ArrayList<>();

  /** From outside to inside. */
  final List<OpticalLayer> optics = new ArrayList<>();

  /** By the node on their outer side; the window's outer pane is node 0. */
  final Map<Integer, VentilatedGap> gaps = new TreeMap<>();

  /** The nodes before the window's outer pane. */
  int before;

  double resistance;
  double flux;
  double inside = Conditions.DRAFT.insideCoefficient();
  OptionalDouble stream = OptionalDouble.empty();

  private Arrangement(long seed) {
    random = new Random(new java.util.SplittableRandom(seed).nextLong());
    height = random.nextDouble(0.3, 6);
    sun = random.nextDouble(1200);
    air = random.nextDouble(-25, 45);
    glazing = unit();
    optics.addAll(opticsOf(glazing));
  }

  static Arrangement random(long seed) {
    var near = new Arrangement(seed);
    near.addFilm();
    near.addStanding(Side.OUTSIDE);
    near.addStanding(Side.INSIDE);
    near.addHeaters();
    Collections.shuffle(near.neighbours, near.random);
    return near;
  }

  /** Equal units at equal distances. */
  static Arrangement row(long seed) {
    var row = new Arrangement(seed);
    double distance = row.random.nextDouble(0.001, 0.1);
    double opening = row.random.nextBoolean() ? 0 : row.random.nextDouble(distance);
    int others = row.random.nextInt(1, 8);
    for (int i = 0; i < others; i++) {
      row.neighbours.add(
          new Neighbour.Leaf(
              "unit",
              Optional.empty(),
              Side.INSIDE,
              new Spacing(distance + i * (distance + row.glazing.thickness()), opening),
              row.glazing));
      row.account(Side.INSIDE, distance, opening, opticsOf(row.glazing));
    }
    return row;
  }

  int nodes() {
    return before + glazing.panes().size() + behind;
  }

  Window window(List<Neighbour> near) {
    return new Window(glazing, 1, height, Optional.empty(), near);
  }

  Column column() {
    return Column.centre(window(neighbours), Conditions.DRAFT, neighbours, 1);
  }

  LoadCase load(IndoorAir indoor) {
    return new LoadCase(
        Optional.empty(), "test", ClimateSeries.steady(new ClimateState(sun, air)), indoor);
  }

  private void addFilm() {
    if (random.nextBoolean()) {
      int face = random.nextInt(1, 2 * glazing.panes().size() + 1);
      OpticalLayer film = layer(random.nextDouble());
      neighbours.add(
          new Neighbour.Film(
              "film", Optional.empty(), face, film, OptionalDouble.of(emissivity())));
      optics.add(face / 2, film);
    }
  }

  private void addStanding(Side side) {
    double reached = 0;
    double opening = 0;
    for (int left = random.nextInt(3); left > 0; left--) {
      boolean leaf = random.nextBoolean();
      boolean touches = !leaf && reached == 0 && left == 1 && random.nextBoolean();
      double width = touches ? 0 : 0.001 * Math.pow(1000, random.nextDouble());
      opening = Math.max(opening, random.nextInt(-1, 2) * random.nextDouble() * width);
      var spacing = new Spacing(reached + width, Math.abs(opening));
      reached += width;
      if (leaf) {
        Glazing second = unit();
        neighbours.add(new Neighbour.Leaf("leaf", Optional.empty(), side, spacing, second));
        account(side, width, opening, opticsOf(second));
        reached += second.thickness();
      } else {
        boolean insulated = side == Side.INSIDE && left == 1 && random.nextBoolean();
        resistance = insulated ? random.nextDouble(6) : 0;
        OpticalLayer sheet = layer(insulated ? 0 : random.nextDouble(0.6));
        neighbours.add(
            new Neighbour.Sheet(
                "sheet", Optional.empty(), side, spacing, sheet, emissivity(), resistance));
        account(side, width, opening, List.of(sheet));
      }
    }
  }

  private void addHeaters() {
    if (random.nextInt(3) == 0) {
      flux = random.nextDouble(1, 600);
      neighbours.add(new Neighbour.Heater("heater", Optional.empty(), flux));
    }
    if (random.nextInt(3) == 0) {
      stream = OptionalDouble.of(random.nextDouble(10, 80));
      inside = random.nextDouble(5, 40);
      neighbours.add(
          new Neighbour.AirStream(
              "air stream", Optional.empty(), stream.getAsDouble(), OptionalDouble.of(inside)));
    }
  }

  private void account(Side side, double width, double opening, List<OpticalLayer> layers) {
    optics.addAll(side == Side.OUTSIDE ? 0 : optics.size(), layers);
    if (width == 0) {
      return;
    }
    double slot = Math.min(width, opening);
    gaps.put(
        side == Side.OUTSIDE ? -before - 1 : nodes() - before - 1,
        new VentilatedGap(width, height, slot, slot));
    if (side == Side.OUTSIDE) {
      before += layers.size();
    } else {
      behind += layers.size();
    }
  }

  private Glazing unit() {
    Ply ply = Fixtures.TRIPLE.panes().get(0).plies().get(0);
    List<Pane> panes =
        Stream.generate(
                () ->
                    new Pane(
                        List.of(ply),
                        List.of(),
                        OptionalDouble.empty(),
                        emissivity(),
                        emissivity(),
                        Optional.of(layer(random.nextDouble(0.3, 0.9)))))
            .limit(random.nextInt(1, 4))
            .toList();
    return new Glazing(
        panes,
        Collections.nCopies(panes.size() - 1, Fixtures.TRIPLE.gaps().get(0)),
        Fixtures.TRIPLE.spacer());
  }

  private static List<OpticalLayer> opticsOf(Glazing unit) {
    return unit.panes().stream().map(pane -> pane.optics().orElseThrow()).toList();
  }

  private OpticalLayer layer(double transmittance) {
    return new Broadband(
        new Shares(
            transmittance,
            random.nextDouble(1 - transmittance),
            random.nextDouble(1 - transmittance)),
        Optional.empty());
  }

  private double emissivity() {
    return random.nextInt(3) == 0 ? random.nextDouble(0.02, 1) : 0.837;
  }
}
