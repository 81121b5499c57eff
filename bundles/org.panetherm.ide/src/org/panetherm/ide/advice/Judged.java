package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.analysis.output.Reservations;
import org.panetherm.dsl.validation.Place;
import org.panetherm.glazing.Ply;
import org.panetherm.ide.Location;
import org.panetherm.ide.Span;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Finished;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.Reservation;
import org.panetherm.model.results.SubjectResult;

/**
 * A pane or a module's glass as one check judges it. In a schedule, it stands for all positions
 * that have this pane, and the worst of them counts.
 */
record Judged(Check check, Finished glass, List<Rating> ratings) {
  static final Comparator<Rating> BY_UTILISATION = Comparator.comparingDouble(Rating::utilisation);

  static List<Judged> of(Outcome outcome) {
    Map<List<EObject>, Judged> found = new LinkedHashMap<>();
    for (SubjectResult subject : outcome.results().getSubjects()) {
      if (subject.getElement() instanceof Check check) {
        collect(check, subject.getName(), subject, subject.getReservations(), found);
        for (Position position : subject.getPositions()) {
          if (position.getResult() != null) {
            collect(
                check,
                Schedules.subjectName(position),
                position.getResult(),
                Standing.reservations(position),
                found);
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  private static void collect(
      Check check,
      String name,
      SubjectResult result,
      List<Reservation> reservations,
      Map<List<EObject>, Judged> found) {
    for (PaneResult pane : result.getPanes()) {
      if (pane.getVerdict() != null && pane.getElement() instanceof Finished glass) {
        found
            .computeIfAbsent(
                List.of(check, glass), key -> new Judged(check, glass, new ArrayList<>()))
            .ratings()
            .add(Rating.of(name, pane, Reservations.plain(reservations)));
      }
    }
  }

  /** Every verdict of an outcome, under what identifies it in a changed file too. */
  static Map<List<Object>, Rating> verdicts(Outcome outcome) {
    Map<List<Object>, Rating> verdicts = new LinkedHashMap<>();
    of(outcome).forEach(pane -> pane.ratings().forEach(one -> verdicts.put(key(one), one)));
    return verdicts;
  }

  static List<Object> key(Rating rating) {
    return List.of(rating.subject(), rating.part());
  }

  Rating worst() {
    return worst(ratings);
  }

  /** It bears the reservations of all positions, for which it speaks. */
  private static Rating worst(List<Rating> all) {
    return all.stream()
        .max(BY_UTILISATION)
        .orElseThrow()
        .with(all.stream().flatMap(one -> one.reservations().stream()).toList());
  }

  /** The same for a changed file; nothing if a position has lost its verdict. */
  Optional<Rating> worstIn(Outcome changed) {
    Map<List<Object>, Rating> verdicts = verdicts(changed);
    List<Rating> own = ratings.stream().map(one -> verdicts.get(key(one))).toList();
    return own.stream().anyMatch(Objects::isNull) ? Optional.empty() : Optional.of(worst(own));
  }

  boolean isScheduled() {
    return check.getSchedule() != null;
  }

  /** Whether this pane is enamelled in the check's window, as by a frit. */
  boolean isEnamelled() {
    return owner() instanceof Glazing glazing
        && check.getWindow() != null
        && GlazingReader.read(glazing, check.getWindow().getNearby())
            .panes()
            .get(GlazingReader.panes(glazing).indexOf(glass))
            .plies()
            .stream()
            .anyMatch(Ply::enamelled);
  }

  /** The glazing or the module. */
  Definition owner() {
    return (Definition) glass.eContainer();
  }

  Location place() {
    Place place = Place.of(glass);
    return new Location(place.file().path(), new Span(place.offset(), place.length()));
  }
}
