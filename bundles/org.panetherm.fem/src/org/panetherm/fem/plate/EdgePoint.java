package org.panetherm.fem.plate;

import java.util.List;
import java.util.stream.Stream;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Mesh;

/** A point on a free edge, at a local coordinate from -1 to 1 along its face. */
public record EdgePoint(Face face, double along, double x, double y) {
  private static final double GAUSS = 1 / Math.sqrt(3);

  /** The two Gauss points of each face, where a quadratic element's strain is most exact. */
  public static List<EdgePoint> on(Mesh mesh, List<Face> faces) {
    return faces.stream()
        .flatMap(face -> Stream.of(at(mesh, face, -GAUSS), at(mesh, face, GAUSS)))
        .toList();
  }

  public static EdgePoint at(Mesh mesh, Face face, double along) {
    int[] ends = mesh.nodes(face);
    double[] x = mesh.coordinates()[0];
    double[] y = mesh.coordinates()[1];
    double share = (1 + along) / 2;
    return new EdgePoint(
        face,
        along,
        x[ends[0]] + share * (x[ends[1]] - x[ends[0]]),
        y[ends[0]] + share * (y[ends[1]] - y[ends[0]]));
  }
}
