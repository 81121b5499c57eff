package org.panetherm.analysis.glazing;

import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;
import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panetherm.analysis.output.Echo;
import org.panetherm.model.InputText;
import org.panetherm.model.assembly.BackBox;
import org.panetherm.model.assembly.GlassOutline;
import org.panetherm.model.results.Input;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Contour;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.shadow.Obstacle;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Describes how the glass is cut, drilled and held, as the calculation understood it. */
public final class ShapeInputs {
  private ShapeInputs() {}

  /** Such as "circle". */
  static Text kind(GlassOutline shape) {
    return ShapeEchoText.valueOf(
            shape.eClass().getName().replace("Outline", "").toUpperCase(Locale.ROOT))
        .of();
  }

  /** The corners are those after notches and radii, numbered anticlockwise. */
  static List<Input> of(GlassOutline shape, Window window, boolean withFrames) {
    Contour contour = window.contour();
    Outline outline = contour.outline();
    boolean bySide = withFrames && !contour.frames().isEmpty();
    List<Input> inputs = new ArrayList<>();
    if (shape != null || bySide) {
      Input group =
          text(
              ShapeEchoText.OUTLINE,
              shape == null ? ShapeEchoText.RECTANGLE : kind(shape),
              number(ShapeEchoText.AREA, Math.rint(1e4 * contour.area()) / 1e4, "m²"));
      for (int i = 0; i < outline.sides().size(); i++) {
        Point from = outline.side(i).from();
        Input side =
            text(
                ShapeEchoText.SIDE.of(Figure.of(1000 * from.x()), Figure.of(1000 * from.y())),
                course(outline, i));
        if (bySide) {
          side.getParts().add(frame(contour.frames().get(i), window));
        }
        group.getParts().add(side);
      }
      inputs.add(group);
    }
    inputs.addAll(holes(contour.holes()));
    return inputs;
  }

  private static Text course(Outline outline, int side) {
    double angle = outline.side(side).angle();
    Point to = outline.side(side + 1).from();
    Text x = Figure.of(1000 * to.x());
    Text y = Figure.of(1000 * to.y());
    return angle == 0
        ? ShapeEchoText.STRAIGHT.of(x, y)
        : ShapeEchoText.ARC.of(
            x,
            y,
            Figure.of(
                500 * outline.side(side).from().distance(to) / Math.abs(Math.sin(angle / 2))));
  }

  static Input frame(Frame frame, Window window) {
    return frame.equals(Frame.FREE_EDGE)
        ? text(InputText.FRAME, ShapeEchoText.FREE)
        : text(
            InputText.FRAME,
            frame.name(),
            number(InputText.ABSORPTANCE, frame.absorptance(), ""),
            millimetres(InputText.COVER, new Section(window.glazing(), frame).cover()));
  }

  public static List<Input> holes(List<Hole> holes) {
    return holes.stream()
        .map(
            hole ->
                text(
                    ShapeEchoText.HOLE,
                    null,
                    millimetres(ShapeEchoText.DIAMETER, hole.diameter()),
                    millimetres(InputText.X, hole.centre().x()),
                    millimetres(InputText.Y, hole.centre().y())))
        .toList();
  }

  public static Input box(BackBox box) {
    return Echo.group(
        ShapeEchoText.BOX,
        null,
        box,
        millimetres(InputText.WIDTH, value(box.getWidth())),
        millimetres(InputText.HEIGHT, value(box.getHeight())),
        millimetres(InputText.X, value(box.getX())),
        millimetres(InputText.Y, value(box.getY())));
  }

  /** With the points that its label leaves out. */
  public static Input obstacle(Obstacle obstacle) {
    Input input = text(ShapeEchoText.OBSTACLE, obstacle.text());
    if (obstacle instanceof Obstacle.Prism prism) {
      for (Point at : prism.plan().corners()) {
        input
            .getParts()
            .add(
                text(
                    InputText.CORNER,
                    null,
                    millimetres(InputText.X, at.x()),
                    millimetres(InputText.Y, at.y())));
      }
    } else if (obstacle instanceof Obstacle.Horizon horizon && horizon.marks().size() > 1) {
      for (var mark : horizon.marks()) {
        input
            .getParts()
            .add(number(ShapeEchoText.ELEVATION.of(mark.azimuth()), mark.elevation(), "°"));
      }
    }
    return input;
  }
}
