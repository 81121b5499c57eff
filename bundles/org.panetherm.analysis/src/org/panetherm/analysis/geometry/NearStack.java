package org.panetherm.analysis.geometry;

import static org.panetherm.analysis.geometry.Stack.MILLI;
import static org.panetherm.analysis.geometry.Stack.length;
import static org.panetherm.analysis.geometry.Stack.rectangle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panetherm.dsl.Properties;
import org.panetherm.glazing.Glazing;
import org.panetherm.model.Floats;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Backing;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.results.Cover;
import org.panetherm.model.results.PieceRole;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.SectionPiece;
import org.panetherm.model.results.SpanKind;
import org.panetherm.model.results.Substance;
import org.panetherm.stress.Window;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.stress.near.Neighbour.Side;
import org.panetherm.stress.near.Spacing;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Text;

/** Adds what stands near a window's glass to its section. Lengths are in m, and depths in mm. */
final class NearStack {
  /** For things whose thickness the model does not know. */
  private static final double FILM = 0.0006;

  private static final double CLOTH = 0.0015;
  private static final double WARMTH = 0.012;

  /** In mm. */
  private static final double ROOM_FOR_SIGNS = 30;

  /** The other units of a rack look the same. */
  private static final int MOST_UNITS = 3;

  private record Depths(double low, double high) {}

  private final Stack stack;
  private final Window window;
  private final List<SectionPiece> air = new ArrayList<>();
  private final List<SectionPiece> bodies = new ArrayList<>();
  private final List<SectionPiece> films = new ArrayList<>();

  NearStack(Stack stack, Window window) {
    this.stack = stack;
    this.window = window;
  }

  /** With one source for each of the window's neighbours. */
  void add(List<Nearby> sources) {
    for (int i = 0; i < sources.size(); i++) {
      add(window.neighbours().get(i), sources.get(i));
      stack.show(stack.sightLine + ROOM_FOR_SIGNS);
    }
    // What is wide would hide what is narrow.
    air.sort(
        Comparator.comparingDouble(piece -> piece.getOutline().get(1) - piece.getOutline().get(5)));
    bodies.sort(Comparator.comparing(piece -> piece.getSubstance() != Substance.BACKING));
    List.of(air, bodies, films).forEach(stack.geometry.getPieces()::addAll);
  }

  private void add(Neighbour thing, Nearby source) {
    thing.extent().ifPresent(extent -> cover(thing, extent));
    if (thing instanceof Neighbour.Film film) {
      double face = stack.geometry.getFaces().get(film.face() - 1).getDepth();
      double low = film.face() % 2 == 1 ? face - MILLI * FILM : face;
      films.add(
          piece(
              thing,
              new Depths(low, low + MILLI * FILM),
              Substance.FILM,
              GeometryText.ON_FACE.of(film.face())));
    } else if (thing instanceof Neighbour.Sheet sheet) {
      sheet(sheet, source);
    } else if (thing instanceof Neighbour.Leaf leaf) {
      gap(leaf.side(), 0, leaf.spacing());
      unit(
          leaf,
          leaf.side(),
          leaf.spacing().distance(),
          leaf.glazing(),
          length(leaf.glazing().thickness()));
    } else if (thing instanceof Neighbour.Rack rack) {
      double pitch = rack.spacing().distance() + window.glazing().thickness();
      Text count =
          rack.units() > MOST_UNITS
              ? GeometryText.UNITS_SHOWN.of(rack.units(), MOST_UNITS)
              : GeometryText.UNITS.of(rack.units());
      for (int i = 0; i < Math.min(rack.units(), MOST_UNITS) - 1; i++) {
        gap(Side.INSIDE, i * pitch, rack.spacing());
        unit(rack, Side.INSIDE, i * pitch + rack.spacing().distance(), window.glazing(), count);
      }
    } else if (thing instanceof Neighbour.Heater heater) {
      warmth(thing, SpanKind.RAY, GeometryText.FLUX.of(heater.flux()));
    } else if (thing instanceof Neighbour.AirStream stream) {
      warmth(thing, SpanKind.DRAUGHT, GeometryText.CELSIUS.of(stream.temperature()));
    }
  }

  private void cover(Neighbour thing, Shadow extent) {
    Cover cover = ResultsFactory.eINSTANCE.createCover();
    ResultText.COVER_NAME.set(cover, thing.text());
    for (Polygon outline : extent.on(window.width(), window.height()).outlines()) {
      cover.getOutlines().add(Geometries.millimetres(outline));
    }
    stack.geometry.getCovers().add(cover);
  }

  private void sheet(Neighbour.Sheet sheet, Nearby source) {
    gap(sheet.side(), 0, sheet.spacing());
    double from = sheet.spacing().distance();
    boolean solid = source instanceof Backing;
    double thickness = solid ? Properties.value(((Backing) source).getThickness()) : CLOTH;
    Text side = (sheet.side() == Side.INSIDE ? GeometryText.INSIDE : GeometryText.OUTSIDE).of();
    Text detail = solid ? length(thickness) : side;
    (solid ? bodies : films)
        .add(
            piece(
                sheet,
                away(sheet.side(), from, thickness),
                solid ? Substance.BACKING : Substance.CLOTH,
                from == 0 ? GeometryText.TOUCHING.of(detail) : detail));
  }

  private void warmth(Neighbour thing, SpanKind sign, Text detail) {
    Depths depths = away(Side.INSIDE, 0, WARMTH);
    bodies.add(piece(thing, depths, Substance.WARMTH, detail));
    stack.span(sign, depths.low, depths.high);
  }

  /** Another glazing, pane by pane, whose nearest face lies at a distance. */
  private void unit(Neighbour thing, Side side, double distance, Glazing glazing, Text detail) {
    double depth = away(side, distance, glazing.thickness()).low;
    for (int i = 0; i < 2 * glazing.panes().size() - 1; i++) {
      boolean pane = i % 2 == 0;
      double thickness =
          pane ? glazing.panes().get(i / 2).thickness() : glazing.gaps().get(i / 2).width();
      var depths = new Depths(depth, depth + MILLI * thickness);
      bodies.add(piece(thing, depths, pane ? Substance.OTHER_GLASS : Substance.OTHER_GAS, detail));
      depth = depths.high;
    }
  }

  /** Air that starts at a distance. */
  private void gap(Side side, double from, Spacing spacing) {
    if (spacing.distance() == 0) {
      return;
    }
    Depths depths = away(side, from, spacing.distance());
    Text width = length(spacing.distance());
    boolean open = spacing.opening() > 0;
    stack.span(SpanKind.DISTANCE, depths.low, depths.high);
    if (open) {
      stack.span(SpanKind.DRAUGHT, depths.low, depths.high);
    }
    Text detail =
        open
            ? GeometryText.OPEN.of(width, length(spacing.opening()))
            : GeometryText.CLOSED.of(width);
    air.add(
        Stack.piece(
            outline(depths), PieceRole.NEAR, Substance.NEAR_AIR, GeometryText.AIR.of(), detail));
  }

  private Depths away(Side side, double distance, double thickness) {
    double low =
        side == Side.OUTSIDE ? -distance - thickness : window.glazing().thickness() + distance;
    return new Depths(MILLI * low, MILLI * (low + thickness));
  }

  private Floats outline(Depths depths) {
    boolean bare = window.rack().isPresent() && window.frame().isEmpty();
    return rectangle(bare ? 0 : stack.sightLine, depths.low, Stack.FAR, depths.high);
  }

  private SectionPiece piece(Neighbour thing, Depths depths, Substance substance, Text detail) {
    return Stack.piece(
        outline(depths),
        thing.extent().isPresent() ? PieceRole.PARTLY_NEAR : PieceRole.NEAR,
        substance,
        thing.text().capitalised(),
        Text.of(List.of(detail, thing.extent().map(NearStack::place).orElse(Text.EMPTY))));
  }

  private static Text place(Shadow extent) {
    if (extent.depth().isEmpty()) {
      return GeometryText.PATCH.of();
    }
    Text depth = length(extent.depth().getAsDouble());
    return switch (Geometries.side(extent)) {
      case TOP -> GeometryText.TOP.of(depth);
      case BOTTOM -> GeometryText.BOTTOM.of(depth);
      case LEFT -> GeometryText.LEFT.of(depth);
      case RIGHT -> GeometryText.RIGHT.of(depth);
    };
  }
}
