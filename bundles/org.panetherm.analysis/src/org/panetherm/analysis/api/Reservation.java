package org.panetherm.analysis.api;

/** A reason why a pass may not hold. */
public sealed interface Reservation permits Copies.OfReservation {
  /** A stable word for its kind, such as "day-left-out". */
  String code();

  /** For a reader; the wording may change between releases. */
  String reason();

  /** What would lift it. */
  String remedy();
}
