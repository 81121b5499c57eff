package org.panetherm.fem.triangle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.panetherm.fem.triangle.StripMesher.Circle;
import org.panetherm.fem.triangle.StripMesher.Wishes;

/**
 * Closed forms of Timoshenko and Goodier, Theory of Elasticity, 3rd edition, articles 35 and 150.
 */
class TrianglePlateTest {
  private static final Coordinate CENTRE = new Coordinate(0, 0);

  private static final Ring DISC =
      new Ring(
          IntStream.range(0, 1440)
              .mapToObj(
                  i ->
                      new Coordinate(
                          0.5 * Math.cos(i * Math.PI / 720), 0.5 * Math.sin(i * Math.PI / 720)))
              .toList());

  private static TriangleMesh mesh(Ring outline, Circle... holes) {
    var wishes =
        new Wishes(new double[] {0, 0.015, 0.022}, 0.03, 0.022, 0.08, new ElementSizes(0.15, 0.04));
    return StripMesher.mesh(outline, List.of(), List.of(holes), wishes).orElseThrow().mesh();
  }

  private static double[] stress(
      TriangleMesh mesh, int boundary, ToDoubleFunction<Coordinate> field) {
    var plate = new TrianglePlate(mesh, () -> {});
    double[] nodal =
        IntStream.range(0, mesh.nodeCount()).mapToObj(mesh::point).mapToDouble(field).toArray();
    double[] all = plate.alongEdge(nodal, plate.solve(List.of(nodal)).get(0));
    return IntStream.range(0, all.length)
        .filter(i -> plate.edge().get(i).boundary() == boundary)
        .mapToDouble(i -> all[i])
        .sorted()
        .toArray();
  }

  private static void assertRange(double least, double most, double[] sorted, double tolerance) {
    assertEquals(least, sorted[0], tolerance);
    assertEquals(most, sorted[sorted.length - 1], tolerance);
  }

  @Test
  void theEdgeOfADiscHasTheMeanTemperatureLessItsOwn() {
    // T = -80 r² has the mean -10 K, and -20 K at the edge. The tolerance is 0.3 %.
    assertRange(10, 10, stress(mesh(DISC), 0, at -> -80 * Math.pow(at.distance(CENTRE), 2)), 0.03);
  }

  @Test
  void soHaveBothEdgesOfARing() {
    // From 0.1 m to 0.5 m the mean is -10.4 K, and the hole has -0.8 K.
    TriangleMesh ring = mesh(DISC, new Circle(CENTRE, 0.1));
    assertRange(9.6, 9.6, stress(ring, 0, at -> -80 * Math.pow(at.distance(CENTRE), 2)), 0.03);
    assertRange(-9.6, -9.6, stress(ring, 1, at -> -80 * Math.pow(at.distance(CENTRE), 2)), 0.03);
  }

  @Test
  void aSmallHoleTriplesTheStressAlongAStrip() {
    // Kirsch. In a long strip T = 120 y² pulls the middle line by its mean, 10 K. The edge points
    // lie
    // up to 3° beside the peaks, and the strip is 100 holes wide: 1 % of the peak.
    var strip =
        new Ring(
            List.of(
                new Coordinate(-2, -0.5),
                new Coordinate(2, -0.5),
                new Coordinate(2, 0.5),
                new Coordinate(-2, 0.5)));
    assertRange(
        -10, 30, stress(mesh(strip, new Circle(CENTRE, 0.005)), 1, at -> 120 * at.y * at.y), 0.3);
  }

  @Test
  void aStripDoesNotFitANeckOrPassAHole() {
    var wishes = new Wishes(new double[] {0, 0.022}, 0.03, 0, 0.2, new ElementSizes(0.5, 0.1));
    var neck =
        new Ring(
            List.of(
                new Coordinate(0, 0),
                new Coordinate(1, 0),
                new Coordinate(1, 1),
                new Coordinate(0.5, 0.03),
                new Coordinate(0, 1)));
    assertTrue(StripMesher.mesh(neck, List.of(), List.of(), wishes).isEmpty());
    assertTrue(
        StripMesher.mesh(
                DISC, List.of(), List.of(new Circle(new Coordinate(0.475, 0), 0.005)), wishes)
            .isEmpty());
  }
}
