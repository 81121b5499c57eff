package org.panetherm.stress.spatial.solve;

import java.util.function.IntToDoubleFunction;
import org.panetherm.stress.Field;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.geometry.Point;

/** Says where on a pane the values of a {@link Response} lie. */
public interface PlateMap {
  Point edgePoint(int index);

  /** The edge points from this one on lie on holes. */
  default int firstHolePoint() {
    return Integer.MAX_VALUE;
  }

  /** Interpolates values at the edge points, at a place on the edge. */
  double edgeValue(double[] values, Point place);

  EdgeStations stations();

  Point centre(int cell);

  Field field(Part part, Measure measure, IntToDoubleFunction ofCell);
}
