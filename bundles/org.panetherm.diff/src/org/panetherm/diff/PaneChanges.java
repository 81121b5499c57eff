package org.panetherm.diff;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.report.Numbers;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Says how the governing stress, the limit and the verdict of each pane have moved. */
final class PaneChanges {
  private PaneChanges() {}

  static List<Text> between(List<PaneResult> olds, List<PaneResult> news) {
    var pairing = new Pairing<>(olds, news).by(ResultPart::of);
    List<Text> lines = new ArrayList<>();
    for (PaneResult now : news) {
      PaneResult old = pairing.predecessor(now).orElse(null);
      if (old == null) {
        lines.add(EffectText.NEW_PANE.of(describe(now)));
      } else if (differ(old, now)) {
        lines.add(line(old, now, old.getVerdict()));
      }
    }
    pairing.removed().forEach(old -> lines.add(EffectText.REMOVED.of(ResultPart.of(old).text())));
    return lines;
  }

  static Text describe(PaneResult pane) {
    return line(pane, pane, null);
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

  private static Text line(PaneResult oldPane, PaneResult pane, Assessment old) {
    Text stress =
        EffectText.STRESS.of(
            ResultPart.of(pane).text(),
            ValueChanges.step(oldPane.getStress(), pane.getStress(), 1, "MPa"));
    Assessment now = pane.getVerdict();
    if (now == null) {
      return old == null ? stress : EffectText.VERDICT_GONE.of(stress);
    }
    Assessment before = old == null ? now : old;
    Text from = Numbers.percentText(before);
    Text to = Numbers.percentText(now);
    Key verdict = now.isPassed() ? EffectText.PASSES : EffectText.FAILS;
    Key since =
        before.isPassed() == now.isPassed() ? EffectText.VERDICT_KEPT : EffectText.VERDICT_TURNED;
    return EffectText.VERDICT.of(
        stress,
        ValueChanges.step(before.getDesignStrength(), now.getDesignStrength(), 1, "MPa"),
        from.equals(to) ? to : ChangeText.STEP.of(from, to),
        old == null ? verdict : since.of(verdict));
  }
}
