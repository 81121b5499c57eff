package org.panetherm.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCompletionTest {
  private static final String FILE =
      """
      site D { latitude 50 °  longitude 8 ° }
      glazing G { pane 4 mm { absorptance 10 % } }
      window W { glazing G  size 1 m x 1 m }
      check C { window W  site D }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          vary |                          ; shade share,pane,latitude,size ; over
          vary pane 1 |                   ; absorptance,thickness,over,from ; latitude
          vary pane 1 tr|                 ; treatment                      ; thickness
          vary pane 1 treatment over |    ; annealed,toughened             ; absorptance
          vary spacer over |              ; WarmEdge                       ; Timber
          vary method over 1D steady, |   ; 2D steady                      ; pane
          vary facing over S |            ; vary,find threshold            ; pane
          """)
  void proposesTheInputsOfTheCheckAndTheirValues(String line, String proposed, String other) {
    List<String> labels = Typed.of(FILE + "study S { check C " + line + "\n}").labels();
    assertTrue(labels.containsAll(List.of(proposed.split(","))), labels.toString());
    assertFalse(labels.contains(other), labels.toString());
  }

  @Test
  void aFaultyCheckHasNoInputs() {
    assertEquals(
        List.of(), Typed.of("check C { window Absent }\nstudy S { check C vary | }").labels());
  }
}
