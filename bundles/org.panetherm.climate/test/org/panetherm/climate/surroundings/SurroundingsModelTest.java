package org.panetherm.climate.surroundings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.panetherm.climate.surroundings.SurroundingsModel.NEHRING;
import static org.panetherm.climate.surroundings.SurroundingsModel.REFLECTIONS;

import org.junit.jupiter.api.Test;

class SurroundingsModelTest {
  private static Outlook wall(double tilt, double obstruction) {
    return new Outlook(Outlook.skyView(tilt, obstruction), obstruction == 1, 0.9, 13.5, 0.9);
  }

  @Test
  void meetsTheExamplesOfThePaper() {
    OpenAir summer = OpenAir.clear(32);
    // The paper prints one decimal.
    assertEquals(30.6, REFLECTIONS.equivalentTemperature(wall(90, 0), summer), 0.05);
    assertEquals(29.1, NEHRING.equivalentTemperature(wall(90, 0), summer), 0.05);
    assertEquals(31.4, REFLECTIONS.equivalentTemperature(wall(90, 0.5), summer), 0.05);
    assertEquals(28.8, NEHRING.equivalentTemperature(wall(90, 0.5), summer), 0.05);
  }

  @Test
  void meetsTheLimitsThatThePaperNames() {
    OpenAir frost = OpenAir.clear(-14);
    assertEquals(
        NEHRING.equivalentTemperature(wall(0, 0), frost),
        REFLECTIONS.equivalentTemperature(wall(0, 0), frost),
        1e-9,
        "a roof sees no ground");
    assertEquals(-14, REFLECTIONS.equivalentTemperature(wall(90, 1), frost), 1e-9, "no sky");
    var black = new OpenAir(10, OpenAir.blackBody(10), 10);
    assertEquals(10, REFLECTIONS.equivalentTemperature(wall(60, 0), black), 1e-9, "a black sky");
  }

  @Test
  void warmGroundEntersWithTheShareThatThePaperNames() {
    // By hand: 0.5 * 0.9 * 0.9 * 5.67 * 0.04 * 3.1015³ / 13.5 = 0.203; the paper has 0.1 to 0.3.
    OpenAir open = OpenAir.clear(32);
    double warmer = REFLECTIONS.equivalentTemperature(wall(90, 0), new OpenAir(32, open.sky(), 42));
    assertEquals(2.03, warmer - REFLECTIONS.equivalentTemperature(wall(90, 0), open), 0.005);
  }

  @Test
  void followsTheGuidelineByHand() {
    // Equations 33 to 37 for 280 W/m² from the sky, 400 W/m² from the ground and air of 15 °C.
    double sky = Vdi6007Outdoor.temperature(279.5);
    double ground = Vdi6007Outdoor.temperature(400.4);
    assertEquals(-3.218, sky, 0.001);
    assertEquals(21.957, ground, 0.001);
    assertEquals(4.767, Vdi6007Outdoor.radiativeCoefficient(sky, ground), 0.001);
    assertEquals(5, Vdi6007Outdoor.radiativeCoefficient(sky, sky));
    assertEquals(-1.039, Vdi6007Outdoor.longWave(15, sky, ground, 0.5, 0.9, 25), 0.001);
    assertEquals(14, Vdi6007Outdoor.shortWave(500, 0.7, 25), 1e-12);
  }

  @Test
  void aRaisedHorizonFollowsTheNotesToEquation36() {
    assertEquals(0.25, Vdi6007Outdoor.skyView(90, 30), 1e-12);
    assertEquals(0.75, Vdi6007Outdoor.skyView(10, 30), 1e-12);
    assertEquals(1, Vdi6007Outdoor.skyView(5, -10), 1e-12);
    assertEquals(0, Vdi6007Outdoor.skyView(170, 30), 1e-12);
  }
}
