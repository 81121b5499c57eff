package org.panetherm.diff;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.Standing;
import org.panetherm.diff.Side.Subject;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Text;

/** Says which reservations come and go. */
final class ReservationChanges {
  private ReservationChanges() {}

  static List<Text> between(Subject old, Subject now) {
    List<Text> lines = new ArrayList<>();
    if (old.reservations().isEmpty() != now.reservations().isEmpty()
        && passes(old)
        && passes(now)) {
      lines.add(EffectText.HEADLINE.of(headline(old), headline(now)));
    }
    lines.addAll(between(old.reservations(), now.reservations()));
    return lines;
  }

  /** One that takes the place of another of its kind is reworded, as when a figure in it moves. */
  static List<Text> between(List<Reservation> old, List<Reservation> now) {
    var pairing = new Pairing<>(old, now).by(one -> one).by(Reservation::code);
    List<Text> lines = new ArrayList<>();
    for (Reservation one : now) {
      if (!old.contains(one)) {
        lines.add(
            pairing.predecessor(one).isPresent()
                ? EffectText.RESERVATION_REWORDED.of(one.reason())
                : EffectText.RESERVATION_NEW.of(one.reason(), one.remedy()));
      }
    }
    pairing.removed().forEach(one -> lines.add(EffectText.RESERVATION_LIFTED.of(one.reason())));
    return lines;
  }

  private static boolean passes(Subject subject) {
    return Effect.Standing.of(subject.result()) == Effect.Standing.PASSES;
  }

  private static Text headline(Subject passing) {
    return (passing.reservations().isEmpty() ? Standing.PASSED : Standing.PASSED_WITH_RESERVATIONS)
        .headlineText();
  }
}
