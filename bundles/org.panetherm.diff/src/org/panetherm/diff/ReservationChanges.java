package org.panetherm.diff;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.Standing;
import org.panetherm.diff.Side.Subject;
import org.panetherm.stress.Reservation;

/** Says which reservations come and go. */
final class ReservationChanges {
  private ReservationChanges() {}

  static List<String> between(Subject old, Subject now) {
    List<String> lines = new ArrayList<>();
    if (old.reservations().isEmpty() != now.reservations().isEmpty()
        && passes(old)
        && passes(now)) {
      lines.add("verdict %s to %s".formatted(headline(old), headline(now)));
    }
    lines.addAll(between(old.reservations(), now.reservations()));
    return lines;
  }

  /** One that takes the place of another of its kind is reworded, as when a figure in it moves. */
  static List<String> between(List<Reservation> old, List<Reservation> now) {
    var pairing = new Pairing<>(old, now).by(one -> one).by(Reservation::code);
    List<String> lines = new ArrayList<>();
    for (Reservation one : now) {
      if (!old.contains(one)) {
        lines.add(
            pairing.predecessor(one).isPresent()
                ? "reservation now reads: " + one.reason()
                : "new reservation: " + one.reason() + " " + one.remedy());
      }
    }
    pairing.removed().forEach(one -> lines.add("reservation lifted: " + one.reason()));
    return lines;
  }

  private static boolean passes(Subject subject) {
    return Effect.Standing.of(subject.result()) == Effect.Standing.PASSES;
  }

  private static String headline(Subject passing) {
    return (passing.reservations().isEmpty() ? Standing.PASSED : Standing.PASSED_WITH_RESERVATIONS)
        .headline();
  }
}
