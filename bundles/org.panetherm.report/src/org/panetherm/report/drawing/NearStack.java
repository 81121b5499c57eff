package org.panetherm.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.panetherm.analysis.input.WindowReader;
import org.panetherm.dsl.Properties;
import org.panetherm.glazing.Glazing;
import org.panetherm.model.assembly.Backing;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.report.Numbers;
import org.panetherm.report.drawing.Cutaway.Piece;
import org.panetherm.report.drawing.Cutaway.Role;
import org.panetherm.stress.Window;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.stress.near.Neighbour.Side;
import org.panetherm.stress.near.Spacing;
import org.panetherm.stress.shadow.Shadow;

/** Adds what stands near a window's glass to its cutaway. Lengths are in mm. */
final class NearStack {
  /** For things whose thickness the model does not know. */
  private static final double FILM = 0.6;

  private static final double CLOTH = 1.5;
  private static final double WARMTH = 12;
  private static final double ROOM_FOR_SIGNS = 30;

  /** The other units of a rack look the same. */
  private static final int MOST_UNITS = 3;

  private final Cutaway bare;
  private final Window window;

  /** Where the frame and the edge seal end. */
  private final double sightLine;

  private final List<Piece> air = new ArrayList<>();
  private final List<Piece> bodies = new ArrayList<>();
  private final List<Piece> films = new ArrayList<>();
  private final Surroundings marks =
      new Surroundings(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private NearStack(Cutaway bare, Window window) {
    this.bare = bare;
    this.window = window;
    sightLine =
        window.rack().isPresent() && window.frame().isEmpty()
            ? 0
            : bare.pieces().stream()
                .filter(piece -> piece.role() == Role.EDGE)
                .flatMap(piece -> piece.outline().corners().stream())
                .mapToDouble(Point::x)
                .max()
                .orElse(0);
  }

  static Cutaway around(Cutaway bare, org.panetherm.model.assembly.Window source) {
    if (source.getNearby().isEmpty()) {
      return bare;
    }
    var near = new NearStack(bare, WindowReader.read(source));
    for (int i = 0; i < source.getNearby().size(); i++) {
      near.add(near.window.neighbours().get(i), source.getNearby().get(i));
    }
    // What is wide would hide what is narrow.
    near.air.sort(Comparator.comparingDouble(piece -> -piece.outline().area()));
    near.bodies.sort(Comparator.comparing(piece -> piece.colour() != Tints.BACKING));
    List<Piece> pieces = new ArrayList<>(bare.pieces());
    List.of(near.air, near.bodies, near.films).forEach(pieces::addAll);
    return new Cutaway(
        bare.title(),
        bare.subtitle(),
        pieces,
        bare.faces(),
        bare.layers(),
        bare.glasses(),
        bare.reach() + ROOM_FOR_SIGNS,
        near.window.rack().isPresent() ? "outside" : bare.behind(),
        near.marks);
  }

  private void add(Neighbour thing, Nearby source) {
    thing
        .extent()
        .ifPresent(
            shape ->
                marks
                    .covers()
                    .add(
                        new Surroundings.Cover(
                            thing.label(), shape.on(window.width(), window.height()))));
    if (thing instanceof Neighbour.Film film) {
      double face = bare.faces().get(film.face() - 1).depth();
      var depths =
          film.face() % 2 == 1 ? new Range(face - FILM, face) : new Range(face, face + FILM);
      films.add(piece(thing, source, depths, Tints.FILM, "on " + film.face()));
    } else if (thing instanceof Neighbour.Sheet sheet) {
      sheet(sheet, source);
    } else if (thing instanceof Neighbour.Leaf leaf) {
      gap(leaf.side(), 0, leaf.spacing(), source);
      unit(
          leaf,
          source,
          leaf.side(),
          leaf.spacing().distance(),
          leaf.glazing(),
          Stack.length(leaf.glazing().thickness()));
    } else if (thing instanceof Neighbour.Rack rack) {
      double pitch = rack.spacing().distance() + window.glazing().thickness();
      for (int i = 0; i < Math.min(rack.units(), MOST_UNITS) - 1; i++) {
        gap(Side.INSIDE, i * pitch, rack.spacing(), source);
        unit(
            rack,
            source,
            Side.INSIDE,
            i * pitch + rack.spacing().distance(),
            window.glazing(),
            rack.units()
                + " units"
                + (rack.units() > MOST_UNITS ? ", " + MOST_UNITS + " shown" : ""));
      }
    } else if (thing instanceof Neighbour.Heater heater) {
      marks.rays().add(warmth(thing, source, Numbers.compact(heater.flux()) + " W/m²"));
    } else {
      marks
          .draughts()
          .add(
              warmth(
                  thing,
                  source,
                  Numbers.compact(((Neighbour.AirStream) thing).temperature()) + " °C"));
    }
  }

  private void sheet(Neighbour.Sheet sheet, Nearby source) {
    gap(sheet.side(), 0, sheet.spacing(), source);
    double from = Stack.MILLI * sheet.spacing().distance();
    String touch = from == 0 ? "touching" : "";
    if (source instanceof Backing backing) {
      double thickness = Properties.value(backing.getThickness());
      bodies.add(
          piece(
              sheet,
              source,
              away(sheet.side(), from, Stack.MILLI * thickness),
              Tints.BACKING,
              joined(Stack.length(thickness), touch)));
    } else {
      films.add(
          piece(
              sheet,
              source,
              away(sheet.side(), from, CLOTH),
              Tints.CLOTH,
              joined(sheet.side().name().toLowerCase(Locale.ROOT), touch)));
    }
  }

  private Range warmth(Neighbour thing, Nearby source, String detail) {
    Range depths = away(Side.INSIDE, 0, WARMTH);
    bodies.add(piece(thing, source, depths, Tints.WARMTH, detail));
    return depths;
  }

  /** Another glazing, pane by pane, whose nearest face lies at a distance in m. */
  private void unit(
      Neighbour thing, Nearby source, Side side, double distance, Glazing glazing, String detail) {
    double depth = away(side, Stack.MILLI * distance, Stack.MILLI * glazing.thickness()).low();
    for (int i = 0; i < glazing.panes().size(); i++) {
      if (i > 0) {
        var gas = new Range(depth, depth + Stack.MILLI * glazing.gaps().get(i - 1).width());
        bodies.add(piece(thing, source, gas, Tints.OTHER_GAS, detail));
        depth = gas.high();
      }
      var pane = new Range(depth, depth + Stack.MILLI * glazing.panes().get(i).thickness());
      bodies.add(piece(thing, source, pane, Tints.OTHER_GLASS, detail));
      depth = pane.high();
    }
  }

  /** Air that starts at a distance in m. */
  private void gap(Side side, double from, Spacing spacing, Nearby source) {
    if (spacing.distance() == 0) {
      return;
    }
    Range depths = away(side, Stack.MILLI * from, Stack.MILLI * spacing.distance());
    boolean open = spacing.opening() > 0;
    marks.distances().add(depths);
    if (open) {
      marks.draughts().add(depths);
    }
    air.add(
        new Piece(
            outline(depths),
            Role.NEAR,
            Tints.NEAR_AIR,
            "Air",
            Stack.length(spacing.distance())
                + (open ? ", open by " + Stack.length(spacing.opening()) : ", closed"),
            List.of(source)));
  }

  private Range away(Side side, double distance, double thickness) {
    double back = Stack.MILLI * window.glazing().thickness();
    return side == Side.OUTSIDE
        ? new Range(-distance - thickness, -distance)
        : new Range(back + distance, back + distance + thickness);
  }

  private Polygon outline(Range depths) {
    return Polygon.rectangle(sightLine, depths.low(), Cutaway.FAR, depths.high());
  }

  private Piece piece(Neighbour thing, Nearby source, Range depths, int colour, String detail) {
    return new Piece(
        outline(depths),
        thing.extent().isPresent() ? Role.PARTLY_NEAR : Role.NEAR,
        colour,
        thing.label().substring(0, 1).toUpperCase(Locale.ROOT) + thing.label().substring(1),
        joined(detail, thing.extent().map(NearStack::describe).orElse("")),
        List.of(source));
  }

  private static String joined(String first, String second) {
    return second.isEmpty() ? first : first + ", " + second;
  }

  private static String describe(Shadow extent) {
    if (extent.depth().isEmpty()) {
      return "a patch";
    }
    String level = extent.inverted() ? "bottom " : "top ";
    String upright = extent.mirrored() ? "right " : "left ";
    return (extent.shape() == Shadow.Shape.HORIZONTAL ? level : upright)
        + Stack.length(extent.depth().getAsDouble());
  }
}
