package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The design days as the command prints them. */
class ClimateCommandTest {
  @Test
  void darmstadtMeetsTheReport() {
    // Thermobruch report, tables 17-3 and 17-4, south-east.
    String text = climate("49.86 8.68").out();
    assertTrue(text.replaceAll(" +", " ").contains("\n SE 927.6 -9.7 896.5 24.3\n"), text);
  }

  @Test
  void thePlaceMayBeNamed() {
    assertEquals(climate("49.86 8.68"), climate("--longitude 8.68° --latitude=49.86"));
  }

  @Test
  void theAirCoolsWithAltitude() {
    // Thermobruch report, equation 7-3: 6.5 K in 1000 m. The CSV keeps four decimals here.
    assertEquals(-6.5, firstTemperature("1200m") - firstTemperature("200"), 2e-4);
  }

  @Test
  void aCourseRunsFromDarkToDark() {
    List<String> rows =
        climate("49.86 8.68 --facing sw --day cold-transition --format csv").out().lines().toList();
    String dark = "SW,cold transition,\\d\\d:\\d0,0\\.0+,.*";
    assertEquals(2, rows.stream().filter(row -> row.matches(dark)).count());
    assertTrue(rows.get(1).matches(dark) && rows.get(rows.size() - 1).matches(dark));
  }

  @Test
  void clearSkyDaysServeAnyPlace() {
    String text = climate("-33.9 151.2 --altitude 0 --coldest -3 --warmest 45").out();
    assertTrue(text.matches("(?s).*\\n  N +\\d+ Ju[nl] +\\d+\\.\\d +-3\\.0 .*"), text);
    String course =
        climate("80 15 --coldest -40 --warmest 12 --tilt 30 --facing 200 --day warm --format csv")
            .out();
    assertEquals(145, course.lines().filter(row -> row.startsWith("200°,warm,")).count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "49.86 | Give the place once",
        "49.86 8.68 --latitude 50 | Give the place once",
        "49,86 8,68 | without a comma",
        "NaN 8 | Cannot read the latitude",
        "51.5 -0.1 --format csv | outside the grid",
        "49.86 8.68 --tilt 30 | --coldest",
        "0 0 --coldest 20 --warmest 30 --albedo 60 | 0 to 1",
        "0 0 --weather none.epw | no such file",
        "49.86 8.68 --altitude 5000 | 2000 m",
        "49.86 8.68 --facing SO | N, NE, E, SE",
        "49.86 8.68 --day hot | cold-transition"
      })
  void refusesWithAdvice(String arguments, String advice) {
    Run run = climate(arguments);
    assertEquals(2, run.status(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(advice), run.err());
  }

  private static double firstTemperature(String altitude) {
    String csv = climate("49.86 8.68 --format csv --altitude " + altitude).out();
    return Double.parseDouble(csv.split("\n")[1].split(",")[4]);
  }

  private static Run climate(String arguments) {
    return Run.with(
        () -> fail("The language was started."), (Object[]) ("climate " + arguments).split(" "));
  }
}
