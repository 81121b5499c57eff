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
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.ide.Edit;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.ide.advice.Lever.Move;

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
    for (Judged other : Judged.of(before)) {
      for (Rating old : other.ratings()) {
        Rating changed = now.get(Judged.key(old));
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
    return new Advice.Option(
        Move.title(moves),
        moves.stream().map(move -> move.lever().kind()).toList(),
        pane.worstIn(after).orElseThrow(),
        harms,
        stillFailing,
        remarks(moves, edits, elsewhere),
        edits);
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
