package org.panetherm.analysis.api;

import java.util.Locale;

/** A reason why a pass may not hold. */
public sealed interface Reservation permits Copies.OfReservation {
  /** A stable word for its kind, such as "day-left-out". */
  String code();

  /** For a reader; the wording may change between releases. */
  String reason();

  /** The same in a language, or in English where there is no translation. */
  default String reason(Locale language) {
    return ((Copies.OfReservation) this).reasonText().in(language);
  }

  /** What would lift it. */
  String remedy();

  /** The same in a language, or in English where there is no translation. */
  default String remedy(Locale language) {
    return ((Copies.OfReservation) this).remedyText().in(language);
  }
}
