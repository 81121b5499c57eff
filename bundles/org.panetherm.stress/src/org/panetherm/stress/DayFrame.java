package org.panetherm.stress;

import java.time.Duration;
import java.util.List;
import org.panetherm.stress.geometry.Polygon;

/**
 * A coarse picture of a pane at one time.
 *
 * @param time since midnight
 * @param shade the outlines of the shadow
 */
public record DayFrame(Duration time, List<Polygon> shade, List<Field> fields) {
  public DayFrame {
    shade = List.copyOf(shade);
    fields = List.copyOf(fields);
  }
}
