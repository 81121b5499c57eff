package org.panetherm.stress.spatial.solve;

import java.util.List;
import java.util.function.Function;
import org.panetherm.fem.plate.Stress;
import org.panetherm.fem.sparse.Vectors;

/**
 * What a temperature field does to a pane, with stresses in K. All of it is linear in the field, so
 * responses can be added.
 *
 * @param edge the stress at each edge point
 * @param temperature at the centre of each cell, as are the three stresses
 */
public record Response(double[] edge, double[] temperature, double[] xx, double[] yy, double[] xy) {
  /** The weighted sum of one component of several responses. */
  static double[] sum(
      List<Response> responses, Function<Response, double[]> component, double[] weights) {
    double[][] vectors = new double[weights.length][];
    for (int k = 0; k < vectors.length; k++) {
      vectors[k] = component.apply(responses.get(k));
    }
    return Vectors.combine(vectors, weights);
  }

  static Response sum(List<Response> responses, double[] weights) {
    return new Response(
        sum(responses, Response::edge, weights),
        sum(responses, Response::temperature, weights),
        sum(responses, Response::xx, weights),
        sum(responses, Response::yy, weights),
        sum(responses, Response::xy, weights));
  }

  /** The largest principal stress of each cell. */
  public double[] principal() {
    double[] principal = new double[xx.length];
    for (int cell = 0; cell < xx.length; cell++) {
      principal[cell] = new Stress(xx[cell], yy[cell], xy[cell]).largestPrincipal();
    }
    return principal;
  }
}
