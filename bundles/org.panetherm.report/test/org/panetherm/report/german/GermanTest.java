package org.panetherm.report.german;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.ResultsFactory;

class GermanTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cold transition | kalter Übergangstag
          NE, E, 202.5° | NO, O, 202,5°
          zone2_temperature | Temperatur in Zone 2
          3.2 mm annealed, cut edge | 3,2 mm thermisch entspannt, Schnittkante
          toughened: k_c 1 × f_b 120 MPa / gamma_v 1.5 | ESG: k_c 1 × f_b 120 MPa / gamma_v 1,5
          (660.5, 348) | (660,5; 348)
          6/16/4 mm, coated on 2, 3 | 6/16/4 mm, beschichtet auf Position 2, 3
          Worst: 19.1 MPa on 29 Mar 2024 at 13:40 | Maßgebend: 19,1 MPa am 29. Mär 2024 um 13:40
          16.11.1 | 16.11.1
          """)
  void usesTheDraftsTermsAndDecimalCommas(String english, String german) {
    assertEquals(german, German.text(english));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Window cold, 1.5 mm x 2 mm, glazing frame | Fenster cold, 1,5 mm x 2 mm, Verglasung frame
          The outdoor air comes from 'top 1.5 $1.csv'. | Die Außenlufttemperatur stammt aus „top 1.5 $1.csv“.
          Window Hall 2.1, 1.5 m x 2 m, at Bad Ems | Fenster Hall 2.1, 1,5 m x 2 m, Standort Bad Ems
          Rack · EN16612 · 1D steady | Rack · EN16612 · 1D stationär
          2D steady · Cold · from outside | 2D stationär · Cold · von außen
          Resistance Own: Memo no. 4.2 | Widerstand Own: Memo no. 4.2
          """)
  void keepsWhatAUserWrote(String english, String german) {
    assertEquals(german, German.text(english));
  }

  @Test
  void keepsAnInputThatIsAName() {
    Input input = ResultsFactory.eINSTANCE.createInput();
    input.setText("free");
    input.setName("glazing");
    assertEquals("free", German.textOf(input));
    input.setName("mounting");
    assertEquals("frei", German.textOf(input));
  }

  @Test
  void keepsAnUnknownSentenceBetweenKnownOnes() {
    String unknown = "The frame is 1.5 times as dark, by clause 4.2.";
    String english = "The room is at 20.5 °C. " + unknown + " The edge stress decides.";
    assertEquals(
        "Die Innenraumlufttemperatur beträgt 20,5 °C. "
            + unknown
            + " Maßgebend ist die Kantenspannung.",
        German.text(english));
    assertEquals(List.of(unknown), German.unknown(english));
  }

  /** Warnings that no example gives, as the program joins them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          The stress of pane 1 is still rising when the run ends (SW, cold).
          Pane 2 would fail by 2D steady, with 21.5 MPa against 20 MPa. Add 2D transient to settle it.
          Away from its edge, the front glass reaches 40.1 MPa, more than the edge may bear.
          For each pane the worst of these shadows governs: horizontal 200 mm, L 100 mm mirrored, diagonal.
          The report gives NF-DTU-39 simplified for up to two panes. Its use for 3 is an extension of ours.
          With the room-side coating, EN 673:2011 gives 4.4 W/(m² K), and the inner pane gets warmer in the sun.
          enamelled toughened: allowable difference 100 K × 0.63 MPa/K
          The sun comes from 'a.epw' (EPW) at 33.87° S, 151.21° E, from 1 Jan to 31 Dec of a typical year.
          The shadow of the reveal and the left fin follows from the sun's position.
          """)
  void knowsRareSentences(String english) {
    assertEquals(List.of(), German.unknown(english));
  }

  @Test
  void refusesAnEntryThatLosesANumber() {
    assertThrows(IllegalArgumentException.class, () -> Template.of("{#} to {#}", "bis {}"));
    assertThrows(IllegalArgumentException.class, () -> Template.of("{#} to {#}", "{1} bis {1}"));
  }
}
