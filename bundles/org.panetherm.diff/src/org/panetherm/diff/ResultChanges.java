package org.panetherm.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.analysis.glazing.StaleDataSheet;
import org.panetherm.diff.Effect.Standing;
import org.panetherm.diff.Side.Subject;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Message;
import org.panetherm.text.Text;

/**
 * Pairs the results of two sides. It does not ask whether an input has changed, so no change of a
 * stress can go unreported because its cause was missed.
 */
final class ResultChanges {
  private final Side before;
  private final Side after;
  private final Map<String, String> renamed;
  private final List<Subject> newer;
  private final Pairing<Subject> pairing;

  /** Thousands of positions may share a few calculations. */
  private final Map<List<SubjectResult>, List<Text>> values = new HashMap<>();

  ResultChanges(Side before, Side after, Map<String, String> renamed) {
    this.before = before;
    this.after = after;
    this.renamed = renamed;
    newer = after.subjects();
    pairing =
        new Pairing<>(before.subjects(), newer)
            .by(subject -> List.of(subject.file(), subject.title()))
            .by(Subject::title)
            .by(this::newTitle, Subject::title);
  }

  /** The warnings about values that the new side has kept from an old build-up. */
  List<Message> staleValues() {
    return newer.stream()
        .flatMap(
            now ->
                pairing.predecessor(now).map(old -> List.of(old.result(), now.result())).stream())
        .distinct()
        .flatMap(both -> StaleDataSheet.between(both.get(0), both.get(1)).stream())
        .map(stale -> after.message(stale.warning()))
        .distinct()
        .toList();
  }

  List<Effect> effects() {
    List<Effect> effects = new ArrayList<>();
    for (Subject now : newer) {
      Effect effect =
          pairing.predecessor(now).map(old -> changed(old, now)).orElseGet(() -> added(now));
      if (effect.before() != effect.after()
          || !effect.lineTexts().isEmpty()
          || !effect.valueTexts().isEmpty()) {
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
    List<Text> lines =
        new ArrayList<>(PaneChanges.between(old.result().getPanes(), now.result().getPanes()));
    lines.addAll(ReservationChanges.between(old, now));
    return new Effect(
        now.file(),
        now.text(),
        Standing.of(old.result()),
        Standing.of(now.result()),
        lines,
        values.computeIfAbsent(
            List.of(old.result(), now.result()),
            both -> List.copyOf(ValueChanges.between(old.result(), now.result()))),
        now.reservations());
  }

  private Effect added(Subject now) {
    List<Text> lines =
        new ArrayList<>(now.result().getPanes().stream().map(PaneChanges::describe).toList());
    lines.addAll(ReservationChanges.between(List.of(), now.reservations()));
    return new Effect(
        now.file(),
        now.text(),
        missing(before, now),
        Standing.of(now.result()),
        lines,
        List.of(),
        now.reservations());
  }

  private Effect removed(Subject old) {
    return new Effect(
        old.file(),
        old.text(),
        Standing.of(old.result()),
        missing(after, old),
        List.of(),
        List.of(),
        List.of());
  }

  private static Standing missing(Side side, Subject subject) {
    return side.hasErrors(subject.file()) ? Standing.NOT_CALCULATED : Standing.ABSENT;
  }
}
