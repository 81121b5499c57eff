package org.panetherm.analysis.study;

import java.util.List;
import org.panetherm.analysis.StudyRows;
import org.panetherm.analysis.output.Reservations;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Threshold;
import org.panetherm.model.results.Variant;
import org.panetherm.stress.Reservation;

/**
 * The reservations of a study's variants, each once, so that a table can refer to them by number.
 */
public record StudyReservations(List<Reservation> all) {
  public static StudyReservations of(StudyResult study) {
    return new StudyReservations(among(study.getVariants()));
  }

  /** Those of the variants along which a threshold was sought. */
  public static List<Reservation> of(Threshold threshold) {
    var study = (StudyResult) threshold.eContainer();
    return among(
        StudyRows.groups(study, List.of(threshold.getInput()))
            .getOrDefault(List.copyOf(threshold.getHeld()), List.of()));
  }

  public static List<Reservation> of(Variant variant) {
    return Reservations.plain(variant.getReservations());
  }

  public static boolean qualifyThePassOf(Variant variant) {
    return StudyRows.passes(variant).orElse(false) && !variant.getReservations().isEmpty();
  }

  /** Such as "1, 3". */
  public String numbers(List<Reservation> some) {
    return String.join(", ", some.stream().map(one -> Integer.toString(number(one))).toList());
  }

  public int number(Reservation reservation) {
    return all.indexOf(reservation) + 1;
  }

  static List<Reservation> among(List<Variant> variants) {
    return variants.stream().flatMap(variant -> of(variant).stream()).distinct().toList();
  }
}
