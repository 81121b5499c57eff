package org.panetherm.climate.sun;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;

class SunAndSkyTest {
  private static final Path SOLAR = Path.of("../../../shared/reference/solar");

  /**
   * Reda and Andreas, Solar Energy 76 (2004), the worked example. Meeus gives 0.01° for his short
   * series.
   */
  @Test
  void theSunStandsWhereNrelHasIt() {
    Sun sun =
        Sun.at(
            new Site(39.742476, -105.1786),
            OffsetDateTime.parse("2003-10-17T12:30:30-07:00").toEpochSecond());
    assertEquals(39.888378, sun.elevation(), 0.01);
    assertEquals(194.340241, sun.azimuth(), 0.01);
    assertEquals(11.1059, sun.hourAngle(), 0.01);
    assertEquals(1366.1 / (0.9965423 * 0.9965423), sun.extraterrestrial(), 0.3);
  }

  @Test
  void atSolarNoonItIsNorthOfSydney() {
    Sun sun =
        Sun.atSolarTime(
            new Site(-33.9, 151.2), OffsetDateTime.parse("2020-06-20T12:00Z").toEpochSecond());
    assertEquals(0, Math.IEEEremainder(sun.azimuth(), 360), 0.01);
    assertEquals(90 - 33.9 - 23.44, sun.elevation(), 0.04); // refraction adds 0.03°
  }

  /** The cases of pvlib, with its own tolerance. */
  @Test
  void perezMeetsPvlib() throws IOException {
    assumeTrue(Files.isDirectory(SOLAR));
    List<double[]> cases = numbers("transposition_cases.csv", "perez,");
    assertEquals(8, cases.size());
    for (double[] c : cases) {
      var sun = new Sun(90 - c[2], c[3], 0, c[6]);
      assertEquals(c[7], sun.airMass(), 0.001 * c[7]);
      assertEquals(
          c[8], Sky.of(sun, c[4], c[5], 0).diffuseOn(Plane.of(new Facing(c[1]), c[0])), c[12]);
    }
  }

  /** Those cases leave classes out, so each is held against pvlib's table. */
  @Test
  void everyClassOfClearnessHasItsCoefficients() throws IOException {
    assumeTrue(Files.isDirectory(SOLAR));
    List<double[]> classes = numbers("perez1990_coefficients.csv", "\\d");
    assertEquals(8, classes.size());
    var sun = new Sun(50, 180, 0, 1400);
    double zenith = Math.toRadians(40);
    double brightness = 200 * sun.airMass() / 1400;
    for (double[] c : classes) {
      double clearness = Math.max(1, c[0]) + 0.001;
      Sky sky = Sky.of(sun, 200 * (clearness - 1) * (1 + 1.041 * Math.pow(zenith, 3)), 200, 0);
      assertEquals(c[2] + c[3] * brightness + c[4] * zenith, sky.circumsolar(), 1e-12);
      assertEquals(c[5] + c[6] * brightness + c[7] * zenith, sky.horizon(), 1e-12);
    }
  }

  /** Closed form: the beam by its cosine, and half of what the ground reflects. */
  @Test
  void aFacadeGetsTheBeamAndTheGround() {
    Sky sky = Sky.of(new Sun(30, 90, 0, 1366), 800, 0, 400);
    assertEquals(800 * Math.sqrt(0.75) + 0.3 * 400, sky.on(Plane.vertical(Facing.E), 0.6), 1e-9);
    assertEquals(0.3 * 400, sky.on(Plane.vertical(Facing.W), 0.6), 1e-9);
  }

  private static List<double[]> numbers(String file, String start) throws IOException {
    return Files.readAllLines(SOLAR.resolve(file)).stream()
        .filter(line -> line.matches(start + ".*"))
        .map(
            line ->
                Arrays.stream(line.split(","))
                    .skip(1)
                    .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                    .toArray())
        .toList();
  }
}
