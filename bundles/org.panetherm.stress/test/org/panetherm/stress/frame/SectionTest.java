package org.panetherm.stress.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.stress.frame.Pieces.RUBBER;
import static org.panetherm.stress.frame.Pieces.WOOD;
import static org.panetherm.stress.frame.Pieces.across;
import static org.panetherm.stress.frame.Pieces.box;
import static org.panetherm.stress.frame.Pieces.frame;
import static org.panetherm.stress.frame.Pieces.polygon;
import static org.panetherm.stress.frame.Pieces.timber;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Frame.Substance.Cavity;
import org.panetherm.stress.messages.SectionFaultText;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

class SectionTest {
  private static Section section(Frame frame) {
    return new Section(Fixtures.TRIPLE, frame);
  }

  private static Filling at(Frame frame, double u, double z) {
    return section(frame).in(u / 1000, z / 1000, (u + 0.1) / 1000, (z + 0.1) / 1000);
  }

  private static double conductivity(Frame frame, double u, double z) {
    return ((Filling.Solid) at(frame, u, z)).conductivity();
  }

  private static void assertFault(Frame frame, int piece, Key key, Object... arguments) {
    List<Section.Fault> faults = section(frame).faults();
    assertEquals(1, faults.size(), faults.toString());
    assertEquals(piece, faults.get(0).piece());
    List<Text> all = faults.get(0).text().find(key).orElseThrow().arguments();
    assertTrue(
        Collections.indexOfSubList(all, key.of(arguments).arguments()) >= 0, faults.toString());
  }

  @Test
  void cavitiesCutAndSolidsLieInThem() {
    assertEquals(0.13, conductivity(timber(), -50, 10));
    assertEquals(new Filling.Solid(0.025, 1.23 * 1008), at(timber(), -3, 10));
    assertEquals(0.25, conductivity(timber(), 5, -2));
    assertEquals(1, conductivity(timber(), 5, 2));
    assertEquals(0.015, section(timber()).cover());
  }

  @Test
  void airBelongsToTheSideThatItIsOpenTo() {
    Frame behind = frame(box(WOOD, -20, 20, 44, 80));
    assertEquals(Filling.Around.OUTDOOR, at(behind, -10, 40));
    assertEquals(0, section(behind).cover());
    Frame before = frame(box(WOOD, -20, 20, -30, 0));
    assertEquals(Filling.Around.ROOM, at(before, -10, 2));
    assertEquals(0.02, section(before).cover());
  }

  /** EN ISO 10077-2: 0.02 (1.57 + 2.11 (1 + √5 - 2)) for d = 20 mm and b = 10 mm. */
  @Test
  void cavitiesConductByTheStandard() {
    assertEquals(
        0.08356, conductivity(timber(box(Cavity.UNVENTILATED, -50, -40, 0, 20)), -45, 5), 1e-5);
    assertEquals(
        0.16712, conductivity(timber(box(Cavity.VENTILATED, -50, -40, -20, 0)), -45, -5), 1e-5);
    // For d = 5 mm conduction governs: 0.005 (5 + 2.11 √2).
    assertEquals(
        0.03992, conductivity(timber(box(Cavity.UNVENTILATED, -50, -45, 0, 5)), -48, 2), 1e-5);
  }

  @Test
  void aCavityCountsWithWhatIsLeftOfIt() {
    Frame parted = timber(box(Cavity.UNVENTILATED, -50, -40, 0, 42), box(RUBBER, -50, -40, 20, 22));
    assertEquals(0.08356, conductivity(parted, -45, 5), 1e-5);
    // A triangle of the same area and aspect ratio.
    double root = Math.sqrt(2);
    Frame triangle =
        timber(polygon(Cavity.UNVENTILATED, -50, 0, -50 + 10 * root, 0, -50, 20 * root));
    assertEquals(0.08356, conductivity(triangle, -49, 1), 1e-5);
  }

  @Test
  void overlapsAreFaults() {
    assertFault(
        timber(box(RUBBER, -20, -10, -25, -15)),
        4,
        SectionFaultText.OVERLAPS_PIECE,
        SectionFaultText.SOLID.of("rubber"),
        SectionFaultText.SOLID.of("wood"),
        SectionFaultText.REGION.of(-20, -10, -20, -15));
    assertFault(
        timber(box(RUBBER, -2, 1, 10, 12)),
        4,
        SectionFaultText.OVERLAPS_GLAZING,
        SectionFaultText.REGION.of(0, 1, 10, 12));
    assertFault(
        timber(polygon(RUBBER, -30, -25, -20, -25, -25, -19)),
        4,
        SectionFaultText.OVERLAPS_PIECE,
        SectionFaultText.REGION.of(-25.83, -24.17, -20, -19));
    assertFault(
        timber(box(RUBBER, -4, -2, 10, 12), box(Cavity.STILL, -5, 0, 0, 20)),
        4,
        SectionFaultText.CUT_AWAY);
  }

  @Test
  void holesLeaksAndLoosePiecesAreFaults() {
    assertFault(
        frame(
            across(WOOD, -50, -5, -4, 4), box(RUBBER, -5, 15, -4, 0), box(RUBBER, -5, 15, 44, 48)),
        -1,
        SectionFaultText.HOLE,
        SectionFaultText.REGION.of(-5, 0, 0, 44));
    assertFault(
        timber(box(RUBBER, 15, 20, -25, -20)),
        4,
        SectionFaultText.LOOSE,
        SectionFaultText.REGION.of(15, 20, -25, -20));
    assertFault(
        frame(across(WOOD, -95, 15, -20, 20), across(Cavity.STILL, -5, 15, -4, 4)),
        -1,
        SectionFaultText.LEAK,
        SectionFaultText.POINT.of(-2.5, 22));
    assertFault(
        timber(box(WOOD, -120, -95, -20, -10), box(Cavity.STILL, -110, -100, -20, -10)),
        -1,
        SectionFaultText.LEAK);
    assertFault(timber(box(RUBBER, 30, 40, -5, 0)), 4, SectionFaultText.BARE_GLASS);
    assertFault(frame(), -1, SectionFaultText.NO_PIECES);
  }

  @Test
  void badOutlinesAreFaults() {
    assertFault(
        timber(polygon(Cavity.STILL, -50, 0, -40, 10, -40, 0, -50, 10)),
        4,
        SectionFaultText.CROSSES_ITSELF,
        SectionFaultText.POINT.of(-45, 5));
    assertFault(timber(across(Cavity.STILL, -50, -40, 25, -25)), 4, SectionFaultText.COLLAPSES, 44);
    assertFault(timber(across(Cavity.STILL, -50, -40, 22, -22)), 4, SectionFaultText.COLLAPSES);
    assertFault(timber(box(Cavity.STILL, -50, -50, 0, 10)), 4, SectionFaultText.NO_AREA);
    assertFault(timber(box(WOOD, -95000, -95, 0, 10)), 4, SectionFaultText.CORNER_TOO_FAR);
  }

  @Test
  void aWindowRefusesAFaultyFrame() {
    var window = new Window(Fixtures.TRIPLE, 1, 2, Optional.of(timber(box(RUBBER, -2, 1, 10, 12))));
    assertTrue(
        assertThrows(CalculationException.class, window::section)
            .text()
            .has(SectionFaultText.OVERLAPS_GLAZING));
  }

  /** Against the area of the triangle. */
  @Test
  void slantedPiecesKeepTheirHeatCapacity() {
    var random = new Random(7);
    for (int trial = 0; trial < 50; trial++) {
      double height = 1 + 30 * random.nextDouble();
      Section section =
          section(
              timber(
                  polygon(
                      WOOD, -80, -20, -10, -20, -90 + 100 * random.nextDouble(), -20 - height)));
      double[] u = section.uLines();
      double[] z = section.zLines();
      double capacity = 0;
      for (int i = 1; i < u.length; i++) {
        for (int k = 1; z[k] <= -0.02; k++) {
          if (section.in(u[i - 1], z[k - 1], u[i], z[k]) instanceof Filling.Solid solid) {
            capacity += solid.capacity() * (u[i] - u[i - 1]) * (z[k] - z[k - 1]);
          }
        }
      }
      assertEquals(1, capacity / (70 * height / 2), 1e-3);
    }
  }
}
