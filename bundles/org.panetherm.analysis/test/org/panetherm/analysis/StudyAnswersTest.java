package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panetherm.analysis.study.VariationText;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Regression;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Threshold;
import org.panetherm.model.results.Turn;

/**
 * Thresholds and regressions against a closed form. With the same air on both sides, a single pane
 * is warmer than its covered rim by a I / (he + hi), here a I / 20, and has E alpha = 0.63 MPa/K.
 */
class StudyAnswersTest {
  private static final double MPA_PER_ABSORBED_WATT = 0.63 / 20;

  private static final String PANE =
      """
      climate Sun { irradiance 1000 W/m²  outdoor 20 °C }
      glazing G { pane 4 mm { absorptance 50 % } }
      window W { glazing G  size 1 m x 1 m }
      resistance Limit { allowable annealed 10 MPa  allowable toughened 100 MPa  source "made up" }
      check C { window W  climate Sun  resistance Limit  building stage
        surfaces { outside 12 W/(m² K)  inside 8 W/(m² K) } }
      """;

  private static StudyResult study(String lines) {
    return StudyTest.sound(StudyTest.run(PANE, lines));
  }

  @Test
  void theThresholdEnclosesTheClosedFormOrSaysThatThereIsNone() {
    List<Threshold> thresholds =
        study(
                "vary pane treatment over annealed, toughened  vary pane absorptance from 10 % to 90 % step 20 %  find threshold")
            .getThresholds();
    double exact = 100 * 10 / (MPA_PER_ABSORBED_WATT * 1000);
    assertEquals(1, thresholds.get(0).getTurns().size());
    Turn turn = thresholds.get(0).getTurns().get(0);
    assertEquals(Math.floor(100 * exact) / 100, turn.getPassing());
    assertEquals(Math.ceil(100 * exact) / 100, turn.getFailing());
    assertEquals(List.of("pane treatment toughened"), thresholds.get(1).getHeld());
    assertEquals(List.of(), thresholds.get(1).getTurns());
    assertEquals(5, thresholds.get(1).getPassed());
  }

  @Test
  void aVerdictCanTurnFromFailingToPassing() {
    Turn turn =
        study(
                "vary surfaces outside from 5 W/(m² K) to 45 W/(m² K) step 10 W/(m² K)  find threshold")
            .getThresholds()
            .get(0)
            .getTurns()
            .get(0);
    double exact = 0.63 * 500 / 10 - 8;
    assertEquals(exact, turn.getPassing(), 0.0101); // the resolution is 0.01
    assertEquals(0.01, turn.getPassing() - turn.getFailing(), 1e-9);
  }

  @Test
  void findsEveryTurn() {
    // Round the compass, only the facings near north have too little sun to fail.
    String file =
        PANE.replace("climate Sun  resistance", "site D  situation cold  resistance")
            + "site D { latitude 49.86 °  longitude 8.68 ° }\n";
    List<Turn> turns =
        StudyTest.sound(
                StudyTest.run(file, "vary facing from 0 ° to 360 ° step 45 °  find threshold"))
            .getThresholds()
            .get(0)
            .getTurns();
    assertEquals(2, turns.size());
    assertTrue(turns.get(0).getPassing() < turns.get(0).getFailing());
    assertTrue(turns.get(1).getPassing() > turns.get(1).getFailing());
  }

  @Test
  void theRegressionRecoversAnExactPlane() {
    Regression fit =
        study(
                "vary irradiance over 400 W/m², 0.7 kW/m², 1000 W/m²  vary outdoor from -10 °C to 30 °C step 20 K  fit regression")
            .getRegressions()
            .get(0);
    assertEquals(0, fit.getConstant(), 1e-6);
    assertEquals(0.5 * MPA_PER_ABSORBED_WATT, fit.getSlopes().get(0), 1e-9);
    assertEquals(0, fit.getSlopes().get(1), 1e-6);
    assertEquals(1, fit.getDetermination(), 1e-9);
    assertEquals(9, fit.getPoints());
  }

  @Test
  void itsQualityShowsWhatAPlaneMisses() {
    // By hand: k a I at a = 0.4 ± 0.2 and I = 600 ± 200 leaves 40 k at each corner. The plane
    // explains 120² + 80² of 120² + 80² + 40².
    Regression fit =
        study(
                "vary pane absorptance over 0.2, 0.6  vary irradiance over 400 W/m², 800 W/m²  fit regression")
            .getRegressions()
            .get(0);
    assertEquals(-240 * MPA_PER_ABSORBED_WATT, fit.getConstant(), 1e-6);
    assertEquals(600 * MPA_PER_ABSORBED_WATT, fit.getSlopes().get(0), 1e-6);
    assertEquals(0.4 * MPA_PER_ABSORBED_WATT, fit.getSlopes().get(1), 1e-9);
    assertEquals(13.0 / 14, fit.getDetermination(), 1e-9);
    assertEquals(40 * MPA_PER_ABSORBED_WATT, fit.getLargestResidual(), 1e-6);
    assertEquals(80 * MPA_PER_ABSORBED_WATT, fit.getStandardError(), 1e-6);
  }

  @Test
  void twoPointsGiveNoRegression() {
    StudyResult study = study("vary irradiance over 400 W/m², 800 W/m²  fit regression");
    assertEquals(List.of(), study.getRegressions());
    assertEquals(
        List.of(VariationText.NO_REGRESSION.of(ResultPart.pane(1).text(), 3)),
        ResultText.STUDY_NOTES.allOf(study));
  }
}
