package org.panetherm.stress.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.stress.frame.Pieces.WOOD;
import static org.panetherm.stress.frame.Pieces.box;
import static org.panetherm.stress.frame.Pieces.frame;
import static org.panetherm.stress.frame.Pieces.polygon;
import static org.panetherm.stress.frame.Pieces.timber;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.frame.Frame.Piece;
import org.panetherm.stress.frame.Frame.Substance.Cavity;
import org.panetherm.stress.messages.SectionFaultText;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** A slit must be filled as if its cavity had been drawn. The unit is 44 mm thick. */
class SlitsTest {
  private static final Piece BODY = box(WOOD, -60, 0, -20, 64);

  private static Section section(Frame frame) {
    return new Section(Fixtures.TRIPLE, frame);
  }

  private static Filling at(Frame frame, double u, double z) {
    return section(frame).in(u / 1000, z / 1000, (u + 0.01) / 1000, (z + 0.01) / 1000);
  }

  private static void assertWarns(Frame frame, Key key, Text... place) {
    List<Text> warnings = section(frame).warnings();
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(
        warnings.get(0).find(key).orElseThrow().arguments().containsAll(List.of(place)),
        warnings.toString());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1, 2})
  void aSlitOnEitherFaceOfTheGlassIsACavity(double width) {
    Piece outer = box(WOOD, 0, 15, -20, -width);
    Piece inner = box(WOOD, 0, 15, 44 + width, 64);
    Frame open = frame(BODY, outer, inner);
    Frame drawn =
        frame(
            BODY,
            outer,
            inner,
            box(Cavity.UNVENTILATED, 0, 15, -width, 0),
            box(Cavity.UNVENTILATED, 0, 15, 44, 44 + width));
    assertEquals(at(drawn, 7, -0.02), at(open, 7, -0.02));
    assertEquals(at(drawn, 7, 44.02), at(open, 7, 44.02));
    assertEquals(2, section(open).warnings().size());
    assertEquals(List.of(), section(drawn).warnings());
  }

  @Test
  void aWiderGapIsOpenAirAndSaysSoNearTheStep() {
    Frame near = frame(BODY, box(WOOD, 0, 15, -20, -2.1));
    assertEquals(Filling.Around.OUTDOOR, at(near, 7, -1));
    assertWarns(near, SectionFaultText.NEARLY_A_SLIT, SectionFaultText.REGION.of(0, 15, -2.1, 0));
    assertEquals(List.of(), section(frame(BODY, box(WOOD, 0, 15, -20, -4))).warnings());
  }

  @Test
  void aSlitBetweenPartsOrWithinAPolygonIsACavity() {
    Frame parts = timber(box(WOOD, -50, -30, 64, 80), box(WOOD, -29, -10, 64, 90));
    assertWarns(parts, SectionFaultText.SLIT, SectionFaultText.REGION.of(-30, -29, 64, 80));
    assertEquals(Filling.Around.ROOM, at(parts, -29.5, 81));
    Frame notched =
        timber(
            polygon(WOOD, -50, 64, -10, 64, -10, 80, -29, 80, -29, 70, -30, 70, -30, 80, -50, 80));
    assertWarns(notched, SectionFaultText.SLIT, SectionFaultText.REGION.of(-30, -29, 70, 80));
    assertInstanceOf(Filling.Solid.class, at(notched, -29.5, 75));
  }

  @Test
  void aWedgeIsACavityAsFarAsItIsNarrow() {
    Frame wedge = frame(BODY, polygon(WOOD, 0, 0, 16, -4, 16, -20, 0, -20));
    assertWarns(wedge, SectionFaultText.SLIT, SectionFaultText.REGION.of(0, 8, -2, 0));
    assertInstanceOf(Filling.Solid.class, at(wedge, 7, -0.5));
    assertEquals(Filling.Around.OUTDOOR, at(wedge, 9, -0.5));
  }

  @Test
  void aSlantedSlitIsACavityAtAnyAngle() {
    var random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double lean = 30 * Math.pow(random.nextDouble(), 3);
      double wide = (0.1 + 1.8 * random.nextDouble()) * Math.hypot(lean, 20) / 20;
      Frame frame =
          timber(
              polygon(WOOD, -90, 64, -60, 64, -60 + lean, 84, -90, 84),
              polygon(WOOD, -60 + wide, 64, 0, 64, 0, 84, -60 + wide + lean, 84));
      var filling = (Filling.Solid) at(frame, -60 + (wide + lean) / 2, 74);
      assertTrue(filling.capacity() < 2000, "air in trial " + trial);
      assertWarns(frame, SectionFaultText.SLIT);
    }
  }

  @Test
  void aChamberBehindASlitIsACavityToo() {
    Piece lip = polygon(WOOD, 0, -20, 15, -20, 15, -1, 10, -1, 10, -10, 0, -10);
    assertEquals(
        at(frame(BODY, lip, box(Cavity.UNVENTILATED, 0, 10, -10, 0)), 5, -5),
        at(frame(BODY, lip), 5, -5));
  }

  @Test
  void aSlitIsNeitherAHoleNorDoesItLeaveAPieceLoose() {
    assertWarns(
        frame(BODY, box(WOOD, 1, 15, -20, 0)),
        SectionFaultText.SLIT,
        SectionFaultText.REGION.of(0, 1, -20, 0));
    assertWarns(
        timber(box(WOOD, -50, -10, 65, 80)),
        SectionFaultText.SLIT,
        SectionFaultText.REGION.of(-50, -10, 64, 65));
    assertWarns(
        frame(BODY, polygon(WOOD, 0, -20, 15, -20, 15, 0, 10, 0, 10, -1, 0, -1)),
        SectionFaultText.SLIT,
        SectionFaultText.REGION.of(0, 10, -1, 0));
  }

  @Test
  void airStillPassesThroughASlit() {
    assertTrue(
        section(frame(box(WOOD, -60, -1, -20, 64)))
            .faults()
            .get(0)
            .text()
            .has(SectionFaultText.LEAK));
  }
}
