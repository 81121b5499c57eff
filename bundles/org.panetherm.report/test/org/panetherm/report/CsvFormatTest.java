package org.panetherm.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.ResultFormat.Detail;
import org.panetherm.report.format.CsvFormat;

/** The CSV is a fixed interface, so it is compared to the byte. */
class CsvFormatTest {
  @Test
  void writesCasesThenVerdictsAndQuotesAfterRfc4180() {
    assertEquals(
        """
        subject,method,facing,situation,part,quantity,value,unit,file
        "Süd, ""A""\",1D transient,SW,warm transition,pane 1,edge_stress,7.50000,MPa,job/a.glaz
        "Süd, ""A""\",verdict,,,pane 1,edge_stress,7.50000,MPa,job/a.glaz
        "Süd, ""A""\",verdict,,,pane 1,design_strength,10.0000,MPa,job/a.glaz
        "Süd, ""A""\",verdict,,,pane 1,utilisation,0.750000,,job/a.glaz
        "Süd, ""A""\",verdict,,,,reservations,0,,job/a.glaz
        """,
        csv(Samples.check("Süd, \"A\"", 7.5)));
  }

  @Test
  void hasNoVerdictRowsWithoutARule() {
    SubjectResult check = Samples.check("A", 7.5);
    check.setRule(null);
    check.getPanes().get(0).setVerdict(null);
    assertFalse(csv(check).contains("verdict"));
  }

  @Test
  void aFailingUtilisationStaysAboveOne() {
    assertTrue(csv(Samples.check("A", 10.0000001)).contains(",utilisation,1.00001,"));
  }

  @Test
  void zeroHasNoSign() {
    assertEquals("0.00000", Numbers.significant(-0.0));
    assertEquals("0.0", Numbers.fixed(-0.04, 1));
  }

  @Property(seed = "1")
  void numbersArePlainAndKeepSixDigits(
      @ForAll int digits, @ForAll @IntRange(min = -20, max = 10) int power) {
    double number = digits * Math.pow(10, power);
    String text = Numbers.significant(number);
    assertTrue(text.matches("-?\\d+(\\.\\d+)?"), text);
    // Half a unit of the sixth digit is at most 5e-6 of the number.
    assertEquals(number, Double.parseDouble(text), 5e-6 * Math.abs(number));
  }

  private static String csv(SubjectResult subject) {
    return Samples.written(new CsvFormat(), Detail.NORMAL, Samples.file(subject));
  }
}
