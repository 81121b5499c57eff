package org.panetherm.analysis.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.analysis.output.Reservations;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Reservation;

/**
 * A reservation of a schedule, and whom it concerns.
 *
 * @param positions empty if it holds for all
 */
public record ReservationGroup(Reservation reservation, List<Position> positions) {
  /** Those of the check first, then in the order of the schedule. */
  public static List<ReservationGroup> of(SubjectResult check) {
    Map<Reservation, List<Position>> concerned = new LinkedHashMap<>();
    Reservations.plain(check.getReservations())
        .forEach(one -> concerned.put(one, new ArrayList<>()));
    for (Position position : check.getPositions()) {
      for (Reservation one : Reservations.plain(position.getReservations())) {
        concerned.computeIfAbsent(one, key -> new ArrayList<>()).add(position);
      }
    }
    return concerned.entrySet().stream()
        .map(one -> new ReservationGroup(one.getKey(), one.getValue()))
        .toList();
  }
}
