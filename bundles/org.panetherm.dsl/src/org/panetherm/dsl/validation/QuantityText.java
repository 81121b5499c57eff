package org.panetherm.dsl.validation;

import org.panetherm.text.Key;

/** What is wrong with a number, its unit or its size. */
public enum QuantityText implements Key {
  DECIMAL_COMMA,
  DECIMAL_OR_GROUPING_COMMA,
  NOT_A_NUMBER,
  OUT_OF_RANGE,
  AMBIGUOUS_POINT,
  UNIT_MISSING,
  LETTER_BEHIND_DEGREES,
  WRONG_UNIT,
  SOMETHING_ELSE,
  WRITE_WITHOUT_UNIT,
  WRITE_IN,
  THICK_GLASS,
  PERHAPS_RESISTANCE,
  BELOW_ONE_PERCENT
}
