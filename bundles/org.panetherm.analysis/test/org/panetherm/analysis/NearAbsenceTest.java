package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bare, this tinted pane fails as annealed glass and passes as toughened glass. */
class NearAbsenceTest {
  @ParameterizedTest
  @CsvSource({"annealed, 1", "toughened, 0"})
  void aPassThatNeedsTheBlindHasAReservation(String treatment, int reservations) {
    Outcome outcome =
        Snippet.check(
            """
            site M { latitude 48.14 ° longitude 11.51 ° altitude 525 m }
            glazing G { pane 6 mm { solar { transmittance 30 % reflectance 6 % } treatment ~ } }
            window W {
              glazing G size 1 m x 2 m
              blind outside { distance 80 mm openings 80 mm transmittance 10 % reflectance 60 % }
            }
            check C { window W site M facing S resistance EN16612 }
            """
                .replace("~", treatment));
    assertEquals(
        reservations,
        Snippet.subject(outcome, "C").getReservations().stream()
            .filter(one -> one.getCode().equals("passes-only-with"))
            .count());
  }
}
