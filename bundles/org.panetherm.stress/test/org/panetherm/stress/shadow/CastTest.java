package org.panetherm.stress.shadow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.panetherm.climate.Facing;
import org.panetherm.climate.sun.Beam;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Projection.Kind;

/** Closed forms of shadow geometry, on a pane of 1 m x 2 m. Corners are rounded to 1 mm. */
class CastTest {
  private static Projection endless(Kind kind, double depth, double distance) {
    return new Projection(kind, depth, distance, OptionalDouble.empty());
  }

  private static Ray ray(double elevation, double azimuth, Facing facing, double tilt) {
    return Ray.of(new Beam(elevation, azimuth, 1), facing, tilt).orElseThrow();
  }

  private static Shade shade(Ray ray, Projection... projections) {
    return new Cast(List.of(projections), 1, 2).under(ray).on(1, 2);
  }

  private static double area(Shade shade) {
    return 2 * shade.share(0, 0, 1, 2);
  }

  @Test
  void anOverhangCastsABandByTheProfileAngle() {
    // 0.8 m · tan 45° / cos 60° - 0.3 m
    Shade band = shade(ray(45, 240, Facing.S, 90), endless(Kind.OVERHANG, 0.8, 0.3));
    assertEquals(1.3, area(band), 1e-3);
    assertEquals(1, band.borders().size());
    assertTrue(band.covers(new Point(0.5, 1.9)) && band.isSymmetric(0));
  }

  @Test
  void aRevealCastsAnLOnTheSideOfTheSun() {
    // From outside a south facade the west is on the left: 0.2 tan 45° there, 0.2 tan 30° / cos 45°
    // on top.
    Shade shade = shade(ray(30, 225, Facing.S, 90), endless(Kind.REVEAL, 0.2, 0));
    assertEquals(2 - 0.8 * (2 - 0.1633), area(shade), 1e-3);
    assertTrue(shade.covers(new Point(0.19, 0.01)));
    assertFalse(shade.covers(new Point(0.21, 0.01)));
    assertEquals(2, shade.borders().size());
  }

  @Test
  void aShortOverhangLeavesATriangleInTheSun() {
    var flush = new Projection(Kind.OVERHANG, 0.5, 0, OptionalDouble.of(0));
    assertEquals(0.5 - 0.5 * 0.5 / 2, area(shade(new Ray(1, -1), flush)), 1e-6);
  }

  @Test
  void aFinShadesOnlyWhileTheSunIsBeyondIt() {
    Projection fin = endless(Kind.RIGHT_FIN, 0.4, 0.1);
    assertEquals(2 * 0.3, area(shade(ray(20, 45, Facing.E, 90), fin)), 1e-6);
    assertEquals(0, area(shade(ray(20, 135, Facing.E, 90), fin)));
  }

  @Test
  void aKerbShadesTheLowEdgeOfASkylightWhenTheSunIsBelowItsNormal() {
    // At a tilt of 30° the normal is 60° high, so a sun of 15° meets it at 45°.
    Shade shade = shade(ray(15, 180, Facing.S, 30), endless(Kind.REVEAL, 0.15, 0));
    assertEquals(0.15, area(shade), 1e-6);
    assertTrue(shade.covers(new Point(0.5, 0.1)));
    assertEquals(1, ray(45, 180, Facing.S, 0).y(), 1e-12);
  }

  /** In m², by the standing shape, with which the moving one must agree. */
  private static double area(Obstacle obstacle, double tilt, Ray ray) {
    var cast = new Cast(List.of(), List.of(obstacle), Outline.rectangle(1, 2), 1, 2, tilt);
    double standing = 2 * cast.share(cast.under(ray));
    assertEquals(standing, area(new Shade(1, 2, cast.outlines(0.5).apply(ray))), 2e-3);
    return standing;
  }

  @Test
  void aBalconyShadesFromAboveAndItsParapetFromBelow() {
    OptionalDouble none = OptionalDouble.empty();
    var endless = new Obstacle.Balcony(1, 0.2, none, 0, OptionalDouble.of(0.9));
    assertEquals(0.3 + 0.4, area(endless, 90, new Ray(3, -0.5)), 1e-6);
    var aside = new Obstacle.Balcony(1, 0.2, OptionalDouble.of(2), 1.25, none);
    assertEquals(0.25 * 0.3, area(aside, 90, new Ray(0, -0.5)), 1e-6);
  }

  @Test
  void aBuildingStaysPlumbBeforeTiltedGlass() {
    var row = new Obstacle.Building(10, 11, OptionalDouble.empty(), 0, 12);
    assertEquals(1, area(row, 90, ray(45, 180, Facing.S, 90)), 1e-6);
    // The ray past the eaves is 1 m above the bottom edge, and meets a slope of 45° at right
    // angles.
    assertEquals(Math.sqrt(0.5), area(row, 45, ray(45, 180, Facing.S, 45)), 1e-3);
    assertEquals(1, area(row, 0, ray(45, 180, Facing.S, 0)), 1e-6);
  }

  @Test
  void aPrismMayShadeAnIslandBeConcaveOrReachBehindTheGlass() {
    var lamp = new Obstacle.Prism(Polygon.rectangle(0.4, 1, 0.6, 1.1), 1.8, 2.1);
    assertEquals(0.2 * 0.4, area(lamp, 90, new Ray(0, -1)), 1e-6);
    var angle =
        new Obstacle.Prism(Polygon.of(0, 1, 1, 1, 1, 1.1, 0.5, 1.1, 0.5, 1.5, 0, 1.5), 2, 2.1);
    assertEquals(0.5 * 0.6 + 0.5 * 0.2, area(angle, 90, new Ray(0, -1)), 1e-6);
    var wing = new Obstacle.Prism(Polygon.rectangle(1.1, -5, 4, 0.5), -3, 9);
    assertEquals(2 * 0.4, area(wing, 90, new Ray(-1, -1)), 1e-6);
    assertEquals(0, area(wing, 90, new Ray(1, -1)));
    assertThrows(
        CalculationException.class,
        () -> new Obstacle.Prism(Polygon.of(0, 0, 2, 2, 2, 0, 0, 1), 0, 1));
  }

  @Test
  void aHorizonRunsAllRoundTheCompass() {
    var ridge =
        new Obstacle.Horizon(
            List.of(new Obstacle.Horizon.Mark(270, 30), new Obstacle.Horizon.Mark(90, 10)));
    assertEquals(15, ridge.elevationAt(135), 1e-9);
    assertEquals(25, ridge.elevationAt(315), 1e-9);
    assertEquals(15, ridge.elevationAt(45), 1e-9);
    assertEquals(7, Obstacle.Horizon.level(7).elevationAt(360), 1e-9);
  }

  @Test
  void aRevealFollowsTheOutline() {
    // Two circles of radius r whose centres are r apart share (2π/3 - √3/2) r².
    double lens = (2 * Math.PI / 3 - Math.sqrt(3) / 2) / Math.PI;
    assertReveal(1 - lens, Outline.circle(1), new Ray(0.6, -0.8));
    // Each arm of an L, 0.5 m wide, is shaded by its own top: all of the lower, half of the upper.
    var ell = Outline.polygon(Polygon.of(0, 0, 1, 0, 1, 0.5, 0.5, 0.5, 0.5, 1, 0, 1).corners());
    assertReveal(2.0 / 3, ell, new Ray(0, -1));
  }

  private static void assertReveal(double share, Outline outline, Ray ray) {
    var cast = new Cast(List.of(endless(Kind.REVEAL, 0.5, 0)), List.of(), outline, 1, 1, 90);
    // Arcs are followed within 0.5 mm, and corners rounded to 1 mm.
    assertEquals(share, cast.share(cast.under(ray)), 0.005);
    assertEquals(share, new Shade(1, 1, cast.outlines(0.5).apply(ray)).share(outline), 0.005);
  }

  @Test
  void noRayComesFromBehindOrFromBelowTheHorizon() {
    assertTrue(Ray.of(new Beam(30, 10, 1), Facing.S, 90).isEmpty());
    assertTrue(Ray.of(new Beam(-1, 180, 1), Facing.S, 90).isEmpty());
  }

  @Test
  void overlappingAndSeparateShadowsAgreeWithTracedRays() {
    var random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double[] size = random.doubles(8).toArray();
      var ray = new Ray(2 * random.nextGaussian(), 2 * random.nextGaussian());
      double reveal = 0.01 + 0.1 * size[0];
      Shade shade =
          shade(
              ray,
              endless(Kind.REVEAL, reveal, 0.3 * size[7]),
              new Projection(
                  Kind.OVERHANG, 0.01 + size[1], size[2] / 2, OptionalDouble.of(size[3] / 2)),
              new Projection(
                  Kind.LEFT_FIN, 0.01 + size[4], size[5] / 2, OptionalDouble.of(size[6] / 2)));
      int hits = 0;
      for (int i = 0; i < 5000; i++) {
        double x = (i % 50 + random.nextDouble()) / 50;
        double y = (i / 50 + random.nextDouble()) / 50;
        double toTop = (y - 2 - size[2] / 2) / ray.y();
        double toLeft = (x + size[5] / 2) / ray.x();
        boolean hit =
            Math.abs(x - reveal * ray.x() - 0.5) > 0.5 + 0.3 * size[7]
                || Math.abs(y - reveal * ray.y() - 1) > 1 + 0.3 * size[7]
                || toTop > 0
                    && toTop < 0.01 + size[1]
                    && Math.abs(x - toTop * ray.x() - 0.5) < 0.5 + size[3] / 2
                || toLeft > 0
                    && toLeft < 0.01 + size[4]
                    && Math.abs(y - toLeft * ray.y() - 1) < 1 + size[6] / 2;
        hits += hit ? 1 : 0;
      }
      assertEquals(
          hits / 2500.0, area(shade), 0.012, "trial " + trial); // five times the sampling error
      for (Shade.Border border : shade.borders()) {
        Point middle = border.from().towards(border.to(), 0.5);
        double share =
            shade.share(middle.x() - 1e-5, middle.y() - 1e-5, middle.x() + 1e-5, middle.y() + 1e-5);
        assertTrue(share > 0 && share < 1, "a border parts sun from shade in trial " + trial);
      }
    }
  }
}
