package org.panetherm.analysis.reservation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.analysis.output.Reservations;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Text;

/**
 * A reservation of a check, once for all that it concerns.
 *
 * @param positions none if it holds for the whole check
 */
public record Concern(Reservation reservation, List<Position> positions) {
  public static List<Concern> of(SubjectResult check) {
    Map<Reservation, List<Position>> concerned = new LinkedHashMap<>();
    Reservations.plain(check.getReservations())
        .forEach(one -> concerned.put(one, new ArrayList<>()));
    for (Position position : check.getPositions()) {
      for (Reservation one : Reservations.plain(position.getReservations())) {
        concerned.computeIfAbsent(one, key -> new ArrayList<>()).add(position);
      }
    }
    return concerned.entrySet().stream()
        .map(entry -> new Concern(entry.getKey(), List.copyOf(entry.getValue())))
        .toList();
  }

  public Text text() {
    return Text.spaced(reservation.reason(), reservation.remedy());
  }
}
