package org.panetherm.analysis.output;

import java.util.Collection;
import java.util.List;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Reservation;
import org.panetherm.model.results.ResultsFactory;

/** Moves reservations between plain records and the results model. */
public final class Reservations {
  private Reservations() {}

  public static List<Reservation> stored(Collection<org.panetherm.stress.Reservation> plain) {
    return plain.stream().distinct().map(Reservations::stored).toList();
  }

  private static Reservation stored(org.panetherm.stress.Reservation plain) {
    Reservation stored = ResultsFactory.eINSTANCE.createReservation();
    stored.setCode(plain.code());
    ResultText.REASON.set(stored, plain.reason());
    ResultText.REMEDY.set(stored, plain.remedy());
    return stored;
  }

  /** Unlike the elements of the model, these are equal if they say the same. */
  public static List<org.panetherm.stress.Reservation> plain(Collection<Reservation> stored) {
    return stored.stream()
        .map(
            one ->
                new org.panetherm.stress.Reservation(
                    one.getCode(), ResultText.REASON.of(one), ResultText.REMEDY.of(one)))
        .toList();
  }
}
