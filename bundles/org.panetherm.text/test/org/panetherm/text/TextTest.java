package org.panetherm.text;

import static java.util.Locale.ENGLISH;
import static java.util.Locale.FRENCH;
import static java.util.Locale.GERMAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void figuresTakeTheDecimalSignAndNamesDoNot() {
    Text text = Text.and(List.of(1.5, 2, "Hall 2.1"));
    assertEquals("1.5, 2 and Hall 2.1", text.english());
    assertEquals("1,5; 2 und Hall 2.1", text.in(GERMAN));
  }

  @Test
  void aLanguageWithoutABundleGetsEnglish() {
    assertEquals(List.of(ENGLISH, GERMAN), Languages.available());
    assertEquals("a or b", Text.or(List.of("a", "b")).in(FRENCH));
  }

  @Test
  void anArgumentIsNeverReadAsAPattern() {
    assertEquals("{1} and {0}", Punctuation.AND.of("{1}", "{0}").english());
  }

  @Test
  void aKeyIsFoundWithinOtherTexts() {
    Text text = Text.spaced("first", Text.of("second").capitalised());
    assertTrue(text.has(Punctuation.CAPITALISED));
    assertFalse(text.has(Punctuation.OR));
  }

  @Test
  void storingLosesNothing() {
    Text text =
        Punctuation.OR.of(Text.and(List.of("", ")'3:(#", 1e7, Figure.fixed(-2, 2))), "a\nb");
    assertEquals(text, Text.restore(text.stored()));
    assertThrows(IllegalArgumentException.class, () -> Text.restore("punctuation.or('9:a"));
  }
}
