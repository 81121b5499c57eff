package org.panetherm.analysis.glazing;

import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.analysis.frame.FrameReader;
import org.panetherm.analysis.near.NearReader;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.DrilledHole;
import org.panetherm.model.assembly.EdgeSupport;
import org.panetherm.model.assembly.FrameUse;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.assembly.OutlineSide;
import org.panetherm.model.assembly.PolygonOutline;
import org.panetherm.model.assembly.Size;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Contour;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Point;
import org.panetherm.text.Figure;

/** Turns a valid window, with what stands near its glass, into records. */
public final class WindowReader {
  private WindowReader() {}

  /** Its neighbours have the order of {@code window.getNearby()}, one for each. */
  public static Window read(org.panetherm.model.assembly.Window window) {
    return with(window, window.getNearby());
  }

  /** With only some of the things near it. */
  public static Window with(org.panetherm.model.assembly.Window window, List<Nearby> things) {
    return read(window, things, window.getGlazing(), Cut.of(window));
  }

  /** With another glazing and size, in m. An outline that cannot take the size is refused. */
  public static Window read(
      org.panetherm.model.assembly.Window window,
      List<Nearby> things,
      Glazing glazing,
      double width,
      double height) {
    try {
      return read(window, things, glazing, Cut.of(window, width, height));
    } catch (MisfitException e) {
      throw new CalculationException(e.text());
    }
  }

  private static Window read(
      org.panetherm.model.assembly.Window window, List<Nearby> things, Glazing glazing, Cut cut) {
    List<Frame> frames = frames(window, cut);
    Optional<Frame> frame = Optional.ofNullable(window.getFrame()).map(FrameReader::read);
    if (frames.stream().distinct().count() == 1 && !frames.contains(Frame.FREE_EDGE)) {
      frame = Optional.of(frames.get(0));
      frames = List.of();
    }
    return new Window(
        GlazingReader.read(glazing, things),
        cut.width(),
        cut.height(),
        frame,
        things.stream().map(new NearReader(cut.width(), cut.height())::read).toList(),
        new Contour(cut.outline(), holes(holes(window, glazing)), frames));
  }

  /** The width (x) and the height (y) of the box around its glass, in m. */
  public static Point size(org.panetherm.model.assembly.Window window) {
    Cut cut = Cut.of(window);
    return new Point(cut.width(), cut.height());
  }

  /** The same for a check's window or module. */
  public static Point size(Check check) {
    if (check.getModule() == null) {
      return size(check.getWindow());
    }
    Size size = check.getModule().getSize();
    return new Point(value(size.getWidth()), value(size.getHeight()));
  }

  /** Those of the glazing's panes, and then the window's own. */
  public static List<DrilledHole> holes(
      org.panetherm.model.assembly.Window window, Glazing glazing) {
    return Stream.concat(
            GlazingReader.panes(glazing).stream().flatMap(pane -> pane.getHoles().stream()),
            window.getHoles().stream())
        .toList();
  }

  public static List<Hole> holes(List<DrilledHole> holes) {
    return holes.stream()
        .map(
            one ->
                new Hole(new Point(value(one.getX()), value(one.getY())), value(one.getDiameter())))
        .toList();
  }

  /** Every frame that the window names. */
  public static List<FrameUse> frameUses(org.panetherm.model.assembly.Window window) {
    return Stream.concat(
            Stream.of(window.getFrame()), window.getEdges().stream().map(EdgeSupport::getFrame))
        .filter(Objects::nonNull)
        .toList();
  }

  /** One for each side of the outline, or none if the window says nothing of its edges. */
  static List<Frame> frames(org.panetherm.model.assembly.Window window, Cut cut) {
    if (window.getEdges().isEmpty()) {
      return List.of();
    }
    Frame others = window.getFrame() == null ? null : FrameReader.read(window.getFrame());
    Map<Integer, Frame> bySide = new HashMap<>();
    for (EdgeSupport edge : window.getEdges()) {
      Frame frame = edge.isFree() ? Frame.FREE_EDGE : FrameReader.read(edge.getFrame());
      if (edge.getSides().isEmpty()) {
        if (others != null) {
          throw new MisfitException(edge, CutText.OTHER_SIDES_TWICE.of());
        }
        others = frame;
      }
      for (OutlineSide named : edge.getSides()) {
        if (named.getNumber() != null && !(window.getOutline() instanceof PolygonOutline)) {
          throw new MisfitException(named, CutText.NUMBER_WITHOUT_POLYGON.of());
        }
        List<Integer> sides = cut.sides(named);
        if (sides.isEmpty()) {
          throw new MisfitException(
              named,
              named.getNumber() == null
                  ? CutText.NO_SIDE_LOOKS_THERE.of(named.getEdge().getLiteral())
                  : CutText.NO_SUCH_SIDE.of(value(named.getNumber())));
        }
        for (int side : sides) {
          if (bySide.put(side, frame) != null) {
            throw new MisfitException(named, CutText.SIDE_TWICE.of());
          }
        }
      }
    }
    List<Frame> frames = new ArrayList<>();
    for (Corner corner : cut.corners()) {
      Frame frame = bySide.getOrDefault(corner.side(), others);
      if (frame == null) {
        throw new MisfitException(
            window.getEdges().get(0),
            CutText.SIDE_NOT_HELD.of(
                Figure.of(1000 * corner.at().x()), Figure.of(1000 * corner.at().y())));
      }
      frames.add(frame);
    }
    return frames;
  }
}
