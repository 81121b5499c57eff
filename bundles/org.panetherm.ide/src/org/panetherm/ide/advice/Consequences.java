package org.panetherm.ide.advice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.input.StaleDataSheet;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.ide.Edit;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.ide.advice.Lever.Move;
import org.panetherm.model.assembly.Pane;
import org.panetherm.stress.Reservation;

/** What a change that is made for one pane does to the whole file. */
record Consequences(Outcome before, Outcome after, Judged pane) {
  private static final int MOST_NAMED = 3;

  /** The errors, or the warnings, that only the changed file has. */
  static Stream<String> news(Outcome before, Outcome after, boolean errors) {
    Set<String> old = before.findings().stream().map(Finding::message).collect(Collectors.toSet());
    return after.findings().stream()
        .filter(finding -> finding.isError() == errors && !old.contains(finding.message()))
        .map(Finding::message)
        .distinct();
  }

  /** A schedule may have hundreds. */
  static String list(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return more <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + more + " more";
  }

  Advice.Option option(List<Move> moves, List<Edit> edits) {
    Map<List<String>, Rating> now = Judged.verdicts(after);
    List<String> broken = new ArrayList<>();
    List<String> elsewhere = new ArrayList<>();
    Set<String> lost = new LinkedHashSet<>();
    List<Rating> stillFailing = new ArrayList<>();
    Set<String> reserved = new LinkedHashSet<>();
    for (Judged other : Judged.of(before)) {
      for (Rating old : other.ratings()) {
        Rating changed = now.get(Judged.key(old));
        if (changed != null && changed.passed() && other.check() != pane.check()) {
          added(old, changed)
              .forEach(
                  one ->
                      reserved.add(
                          "It adds a reservation to %s: %s"
                              .formatted(old.subject(), one.reason())));
        }
        if (changed == null) {
          lost.add(old.subject());
        } else if (!changed.passed() && old.passed()) {
          broken.add(changed.label());
        } else if (!changed.passed() && other.check() == pane.check()) {
          stillFailing.add(changed);
        } else if (!changed.passed() && other.glass() == pane.glass()) {
          elsewhere.add(changed.label());
        }
      }
    }
    List<String> harms = new ArrayList<>();
    if (!broken.isEmpty()) {
      harms.add("makes " + list(broken) + " fail");
    }
    if (!lost.isEmpty()) {
      harms.add("leaves " + list(List.copyOf(lost)) + " without a verdict");
    }
    Rating rating = pane.worstIn(after).orElseThrow().with(staleValues(moves));
    List<String> remarks = new ArrayList<>(reserved.stream().limit(MOST_NAMED).toList());
    remarks.addAll(remarks(moves, edits, elsewhere));
    return new Advice.Option(
        Move.title(moves),
        moves.stream().map(move -> move.lever().kind()).toList(),
        rating,
        harms,
        stillFailing,
        remarks,
        edits,
        added(pane.worst(), rating));
  }

  /** A reason may hold a figure that moves with the change, so the kinds are compared. */
  private static List<Reservation> added(Rating old, Rating changed) {
    Set<String> codes =
        old.reservations().stream().map(Reservation::code).collect(Collectors.toSet());
    return changed.reservations().stream().filter(one -> !codes.contains(one.code())).toList();
  }

  /** Of all levers, only a lower absorptance exchanges a glass. */
  private static List<Reservation> staleValues(List<Move> moves) {
    return moves.stream()
        .map(Move::lever)
        .filter(lever -> lever.kind() == Advice.Kind.ABSORPTANCE && lever.owner() instanceof Pane)
        .flatMap(lever -> StaleDataSheet.behindClearerGlass((Pane) lever.owner()).stream())
        .map(StaleDataSheet::reservation)
        .toList();
  }

  private List<String> remarks(List<Move> moves, List<Edit> edits, List<String> elsewhere) {
    List<String> remarks = new ArrayList<>();
    if (!elsewhere.isEmpty()) {
      remarks.add("The same glass still fails as " + list(elsewhere) + ".");
    }
    news(before, after, true).forEach(message -> remarks.add("Error: " + message));
    news(before, after, false)
        .limit(MOST_NAMED)
        .forEach(message -> remarks.add("Warning: " + message));
    moves.stream()
        .map(move -> move.lever().caveat())
        .filter(caveat -> !caveat.isEmpty())
        .forEach(remarks::add);
    if (moves.stream().anyMatch(move -> GlazResource.of(move.lever().owner()).isLibrary())) {
      remarks.add("The library stays as it is: the change is made in a copy.");
    }
    Path checked = GlazResource.of(pane.check()).path();
    edits.stream()
        .map(Edit::file)
        .filter(file -> !file.equals(checked))
        .distinct()
        .forEach(
            file ->
                remarks.add(
                    "This changes "
                        + file.getFileName()
                        + ". Check the other files that import it."));
    return remarks;
  }
}
