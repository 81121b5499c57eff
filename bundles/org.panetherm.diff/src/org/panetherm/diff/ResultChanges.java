package org.panetherm.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.diff.Effect.Standing;
import org.panetherm.diff.Side.Subject;
import org.panetherm.model.results.SubjectResult;

/**
 * Pairs the results of two sides. It does not ask whether an input has changed, so no change of a
 * stress can go unreported because its cause was missed.
 */
final class ResultChanges {
  private final Side before;
  private final Side after;
  private final Map<String, String> renamed;

  /** Thousands of positions may share a few calculations. */
  private final Map<List<SubjectResult>, List<String>> values = new HashMap<>();

  ResultChanges(Side before, Side after, Map<String, String> renamed) {
    this.before = before;
    this.after = after;
    this.renamed = renamed;
  }

  List<Effect> effects() {
    List<Subject> newer = after.subjects();
    var pairing =
        new Pairing<>(before.subjects(), newer)
            .by(subject -> List.of(subject.file(), subject.title()))
            .by(Subject::title)
            .by(this::newTitle, Subject::title);
    List<Effect> effects = new ArrayList<>();
    for (Subject now : newer) {
      Effect effect =
          pairing.predecessor(now).map(old -> changed(old, now)).orElseGet(() -> added(now));
      if (effect.before() != effect.after()
          || !effect.lines().isEmpty()
          || !effect.values().isEmpty()) {
        effects.add(effect);
      }
    }
    pairing.removed().forEach(old -> effects.add(removed(old)));
    return effects;
  }

  /** A position of a schedule follows the name of its check. */
  private String newTitle(Subject old) {
    String[] parts = old.title().split("(?=/)", 2);
    return renamed.getOrDefault(
        old.title(), renamed.getOrDefault(parts[0], parts[0]) + (parts.length > 1 ? parts[1] : ""));
  }

  private Effect changed(Subject old, Subject now) {
    return new Effect(
        now.file(),
        now.title(),
        Standing.of(old.result()),
        Standing.of(now.result()),
        PaneChanges.between(old.result().getPanes(), now.result().getPanes()),
        values.computeIfAbsent(
            List.of(old.result(), now.result()),
            both -> List.copyOf(ValueChanges.between(old.result(), now.result()))));
  }

  private Effect added(Subject now) {
    List<String> panes = now.result().getPanes().stream().map(PaneChanges::describe).toList();
    return new Effect(
        now.file(), now.title(), missing(before, now), Standing.of(now.result()), panes, List.of());
  }

  private Effect removed(Subject old) {
    return new Effect(
        old.file(),
        old.title(),
        Standing.of(old.result()),
        missing(after, old),
        List.of(),
        List.of());
  }

  private static Standing missing(Side side, Subject subject) {
    return side.hasErrors(subject.file()) ? Standing.NOT_CALCULATED : Standing.ABSENT;
  }
}
