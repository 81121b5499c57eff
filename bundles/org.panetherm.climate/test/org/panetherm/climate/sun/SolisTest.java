package org.panetherm.climate.sun;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolisTest {
  private static final Path CASES = Path.of("../../../shared/reference/solar/solis_cases.csv");

  /** They are printed to six decimals. */
  @Test
  void meetsTheCasesOfPvlib() throws IOException {
    assumeTrue(Files.exists(CASES));
    List<String> rows = Files.readAllLines(CASES).stream().skip(1).toList();
    assertEquals(19, rows.size());
    for (String row : rows) {
      double[] c = Arrays.stream(row.split(",")).mapToDouble(Double::parseDouble).toArray();
      Sky sky = new Solis(c[1], c[2] / 100, c[3]).under(new Sun(c[0], 180, 0, c[4]));
      assertEquals(c[5], sky.direct(), 1e-5, row);
      assertEquals(c[6], sky.global(), 1e-5, row);
      assertEquals(c[7], sky.diffuse(), 1e-5, row);
    }
  }

  @Test
  void thePressureIsThatOfTheStandardAtmosphere() {
    // ISO 2533 at 2000 m of geopotential height.
    assertEquals(79_495, Solis.pressure(2000), 1);
  }
}
