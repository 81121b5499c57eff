package org.panetherm.diff;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.report.Numbers;

/** Says how the governing stress, the limit and the verdict of each pane have moved. */
final class PaneChanges {
  private PaneChanges() {}

  static List<String> between(List<PaneResult> olds, List<PaneResult> news) {
    var pairing = new Pairing<>(olds, news).by(PaneResult::getPart);
    List<String> lines = new ArrayList<>();
    for (PaneResult now : news) {
      PaneResult old = pairing.predecessor(now).orElse(null);
      if (old == null) {
        lines.add(describe(now) + " (new)");
      } else if (differ(old, now)) {
        lines.add(
            now.getPart() + ": " + stress(old, now) + verdict(old.getVerdict(), now.getVerdict()));
      }
    }
    pairing.removed().forEach(old -> lines.add(old.getPart() + ": removed"));
    return lines;
  }

  static String describe(PaneResult pane) {
    String stress = pane.getPart() + ": stress " + Numbers.fixed(pane.getStress(), 1) + " MPa";
    return pane.getVerdict() == null ? stress : stress + verdict(null, pane.getVerdict());
  }

  private static boolean differ(PaneResult old, PaneResult now) {
    Assessment before = old.getVerdict();
    Assessment after = now.getVerdict();
    if (ValueChanges.differ(old.getStress(), now.getStress())) {
      return true;
    }
    return before == null || after == null
        ? before != after
        : before.isPassed() != after.isPassed()
            || ValueChanges.differ(before.getDesignStrength(), after.getDesignStrength());
  }

  private static String stress(PaneResult old, PaneResult now) {
    return "stress " + ValueChanges.step(old.getStress(), now.getStress(), 1, "MPa");
  }

  private static String verdict(Assessment old, Assessment now) {
    if (now == null) {
      return old == null ? "" : ", no verdict any more";
    }
    Assessment before = old == null ? now : old;
    String from = Numbers.percent(before);
    String to = Numbers.percent(now);
    return ", limit %s, utilisation %s, %s%s"
        .formatted(
            ValueChanges.step(before.getDesignStrength(), now.getDesignStrength(), 1, "MPa"),
            from.equals(to) ? to : from + " to " + to,
            old == null ? "" : old.isPassed() == now.isPassed() ? "still " : "now ",
            now.isPassed() ? "passes" : "FAILS");
  }
}
