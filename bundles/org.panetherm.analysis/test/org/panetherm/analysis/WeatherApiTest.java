package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.MonthDay;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.analysis.api.CaseResult;
import org.panetherm.analysis.api.CheckException;
import org.panetherm.analysis.api.PaneResult;
import org.panetherm.analysis.api.Panetherm;
import org.panetherm.analysis.api.Results;
import org.panetherm.analysis.api.WorstMoment;

/** What the Java API says of a weather file. */
class WeatherApiTest {
  /**
   * By hand: the air falls by 5 K in each of the six steps up to 05:00 on the leap day, and the
   * edge by 2.9 K. The centre's time constant is about one step, so after n steps it lags by 2.8 K
   * (1 - exp(-n)): 1.8, 2.4, 2.7, 2.7, 2.8, 2.8 and then 1.0 K. Six of these exceed the 1.6 K that
   * make 1 MPa.
   */
  @Test
  void givesTheDateTheIrradiationAndTheHours(@TempDir Path folder)
      throws IOException, CheckException {
    var rows = new StringBuilder("time (UTC),global,diffuse,temperature\n");
    for (int hour = 0; hour < 48; hour++) {
      rows.append(
          "2024-02-"
              + (28 + hour / 24)
              + " "
              + hour % 24
              + ":00,0,0,"
              + (hour < 29 ? 20 : -10)
              + "\n");
    }
    Files.writeString(folder.resolve("w.csv"), rows);
    Results results =
        Panetherm.create()
            .check(
                Files.writeString(
                    folder.resolve("main.glaz"),
                    """
                    site S { latitude 50 ° longitude 9 ° }
                    climate K { weather "w.csv" site S }
                    glazing G { pane 6 mm { absorptance 45 % } }
                    window W { glazing G size 1 m x 1 m frame Timber }
                    check Year { window W climate K facing S method 1D transient hours above 1 MPa }
                    check Days { window W site S facing S method 1D transient }
                    """));
    PaneResult pane = results.check("Year").panes().get(0);
    WorstMoment worst = pane.worstMoment().orElseThrow();
    assertEquals(OptionalInt.of(2024), worst.year());
    assertEquals(MonthDay.of(2, 29), worst.day());
    assertEquals(LocalTime.of(5, 0), worst.time());
    assertEquals(OptionalDouble.of(0), pane.governingCase().irradiationKWhPerSquareMetre());
    double hours = pane.governingCase().hoursAbove(pane.name()).orElseThrow();
    assertEquals(1, hours, 1e-9);

    CaseResult days = results.check("Days").cases().get(0);
    assertTrue(days.worstMoment(pane.name()).isEmpty());
    assertTrue(
        days.irradiationKWhPerSquareMetre().isEmpty() && days.hoursAbove(pane.name()).isEmpty());
  }
}
