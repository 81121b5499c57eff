package org.panetherm.stress.spatial.load;

import java.util.List;
import java.util.stream.Stream;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Text;

/** A shadow that changes through a load case. Safe for several threads. */
public interface MovingShadow {
  /** In m: how far past the glass its outlines must be right, so that they cover any frame. */
  double MARGIN = 0.5;

  /**
   * The shadow at one moment.
   *
   * @param outlines do not overlap
   * @param strength 1 where they get the check's share of the sun, and less if they get more
   */
  record Shape(List<Polygon> outlines, double strength) {
    /** In m: about how far its border moves over a pane of a size on the way to another shape. */
    public double travelTo(Shape other, double width, double height) {
      var from = new Shade(width, height, outlines);
      var to = new Shade(width, height, other.outlines);
      double swept = 0;
      for (int quarter = 0; quarter < 4; quarter++) {
        double x = quarter % 2 * width / 2;
        double y = quarter / 2 * height / 2;
        swept +=
            Math.abs(
                from.share(x, y, x + width / 2, y + height / 2)
                    - to.share(x, y, x + width / 2, y + height / 2));
      }
      double border =
          Stream.of(from, to)
              .mapToDouble(
                  shade ->
                      shade.borders().stream()
                          .mapToDouble(one -> one.from().distance(one.to()))
                          .sum())
              .max()
              .orElseThrow();
      return border == 0 ? 0 : swept * width * height / 4 / border;
    }
  }

  /** At a step, or at a share of the way to the next. */
  Shape at(LoadCase loadCase, double step);

  /** The same on the glass alone, for a model in which it stands still. */
  Shadow standing(LoadCase loadCase, double step);

  /** Names it in the result of a pane whose worst moment is at a step. */
  Text text(LoadCase loadCase, double step);

  /** What else that result says of it. */
  default List<Reading> readings(Part part, LoadCase loadCase, double step) {
    return List.of();
  }

  /** The series whose shadows a load case must bear: itself, or the days of a steady peak. */
  default List<LoadCase> days(LoadCase loadCase) {
    List<LoadCase> days = loadCase.climate().days().stream().map(loadCase::withClimate).toList();
    return days.isEmpty() ? List.of(loadCase) : days;
  }
}
