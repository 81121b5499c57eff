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
import org.panetherm.analysis.glazing.StaleDataSheet;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.ide.Edit;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.ide.advice.Lever.Move;
import org.panetherm.model.assembly.Pane;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Text;

/** What a change that is made for one pane does to the whole file. */
record Consequences(Outcome before, Outcome after, Judged pane) {
  private static final int MOST_NAMED = 3;

  /** The errors, or the warnings, that only the changed file has. */
  static Stream<Text> news(Outcome before, Outcome after, boolean errors) {
    Set<Text> old = before.findings().stream().map(Finding::text).collect(Collectors.toSet());
    return after.findings().stream()
        .filter(finding -> finding.isError() == errors && !old.contains(finding.text()))
        .map(Finding::text)
        .distinct();
  }

  /** A schedule may have hundreds. */
  static Text list(List<?> names) {
    int more = names.size() - MOST_NAMED;
    return more <= 0 ? Text.of(names) : AdviserText.AND_MORE.of(names.subList(0, MOST_NAMED), more);
  }

  Advice.Option option(List<Move> moves, List<Edit> edits) {
    Map<List<Object>, Rating> now = Judged.verdicts(after);
    List<Text> broken = new ArrayList<>();
    List<Text> elsewhere = new ArrayList<>();
    Set<String> lost = new LinkedHashSet<>();
    List<Rating> stillFailing = new ArrayList<>();
    Set<Text> reserved = new LinkedHashSet<>();
    for (Judged other : Judged.of(before)) {
      for (Rating old : other.ratings()) {
        Rating changed = now.get(Judged.key(old));
        if (changed != null && changed.passed() && other.check() != pane.check()) {
          added(old, changed)
              .forEach(
                  one -> reserved.add(AdviserText.RESERVES_OTHER.of(old.subject(), one.reason())));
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
    List<Text> harms = new ArrayList<>();
    if (!broken.isEmpty()) {
      harms.add(AdviserText.MAKES_FAIL.of(list(broken)));
    }
    if (!lost.isEmpty()) {
      harms.add(AdviserText.LEAVES_UNJUDGED.of(list(List.copyOf(lost))));
    }
    Rating rating = pane.worstIn(after).orElseThrow().with(staleValues(moves));
    List<Text> remarks = new ArrayList<>(reserved.stream().limit(MOST_NAMED).toList());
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

  private List<Text> remarks(List<Move> moves, List<Edit> edits, List<Text> elsewhere) {
    List<Text> remarks = new ArrayList<>();
    if (!elsewhere.isEmpty()) {
      remarks.add(AdviserText.STILL_FAILS_ELSEWHERE.of(list(elsewhere)));
    }
    news(before, after, true).forEach(message -> remarks.add(AdviserText.ERROR.of(message)));
    news(before, after, false)
        .limit(MOST_NAMED)
        .forEach(message -> remarks.add(AdviserText.WARNING.of(message)));
    moves.stream()
        .map(move -> move.lever().caveat())
        .filter(caveat -> !caveat.equals(Text.EMPTY))
        .forEach(remarks::add);
    if (moves.stream().anyMatch(move -> GlazResource.of(move.lever().owner()).isLibrary())) {
      remarks.add(AdviserText.IN_A_COPY.of());
    }
    Path checked = GlazResource.of(pane.check()).path();
    edits.stream()
        .map(Edit::file)
        .filter(file -> !file.equals(checked))
        .distinct()
        .forEach(file -> remarks.add(AdviserText.CHANGES_IMPORT.of(file.getFileName())));
    return remarks;
  }
}
