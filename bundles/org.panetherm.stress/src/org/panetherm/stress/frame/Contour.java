package org.panetherm.stress.frame;

import java.util.List;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Outline;

/**
 * How a window's glass is cut, and what holds each of its edges.
 *
 * @param frames one for each side of the outline, or none if the window's frame runs all round
 */
public record Contour(Outline outline, List<Hole> holes, List<Frame> frames) {
  public Contour {
    holes = List.copyOf(holes);
    frames = List.copyOf(frames);
    if (!frames.isEmpty() && frames.size() != outline.sides().size()) {
      throw new IllegalArgumentException("one frame is needed for each side");
    }
  }

  public static Contour rectangle(double width, double height) {
    return new Contour(Outline.rectangle(width, height), List.of(), List.of());
  }

  /** Of the glass within the outline, in m². */
  public double area() {
    return outline.flattened(1e-5).area();
  }

  /**
   * Whether it is an undrilled rectangle in one frame, which is all that a mesh of boxes can hold.
   */
  public boolean isPlain() {
    return outline.isRectangle() && holes.isEmpty() && frames.isEmpty();
  }
}
