package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.panetherm.analysis.Standing;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Numbers;
import org.panetherm.report.internal.Panes;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The box on the first page. It is green only without errors and without reservations. */
record VerdictBanner(Manuscript text, Dossier dossier) {
  private enum BannerText implements Key {
    INCOMPLETE,
    HAS_ERRORS,
    NO_STRESS,
    NO_CHECK,
    WITH_WORST,
    OF_POSITIONS,
    OF_CHECKS,
    FAILED,
    EXCEEDS,
    OPEN,
    NO_RULE,
    RESERVED,
    MAY_NOT_HOLD,
    PASSED,
    WITHIN
  }

  void write() {
    List<SubjectResult> checks = dossier.subjects(SubjectKind.CHECK);
    if (!dossier.isComplete()) {
      text.banner(BannerText.INCOMPLETE, BannerText.HAS_ERRORS, "failed");
    } else if (checks.isEmpty()) {
      text.banner(BannerText.NO_STRESS, BannerText.NO_CHECK, "");
    } else {
      verdict(checks, Standing.worst(checks.stream().map(Standing::of)));
    }
  }

  private void verdict(List<SubjectResult> checks, Standing standing) {
    List<Standing> single = new ArrayList<>();
    List<Standing> positions = new ArrayList<>();
    List<PaneResult> panes = new ArrayList<>();
    for (SubjectResult check : checks) {
      if (check.getSchedule() == null) {
        single.add(Standing.of(check));
      }
      check.getPositions().forEach(position -> positions.add(Standing.of(position)));
      panes.addAll(check.getPanes());
      check.getCalculations().forEach(calculation -> panes.addAll(calculation.getPanes()));
    }
    Look look = Look.of(standing);
    Assessment worst =
        positions.isEmpty() ? null : Collections.max(panes, Panes.SEVERITY).getVerdict();
    text.banner(
        worst == null
            ? look.headline
            : BannerText.WITH_WORST.of(look.headline, Numbers.percentText(worst)),
        Text.spaced(
            look.meaning,
            positions.isEmpty()
                ? ""
                : BannerText.OF_POSITIONS.of(positions.size(), Panes.tally(positions)),
            single.size() < (positions.isEmpty() ? 2 : 1)
                ? ""
                : BannerText.OF_CHECKS.of(single.size(), Panes.tally(single))),
        look.style);
  }

  private record Look(Key headline, Key meaning, String style) {
    static Look of(Standing standing) {
      return switch (standing) {
        case FAILED -> new Look(BannerText.FAILED, BannerText.EXCEEDS, "failed");
        case NO_VERDICT -> new Look(BannerText.OPEN, BannerText.NO_RULE, "");
        case PASSED_WITH_RESERVATIONS ->
            new Look(BannerText.RESERVED, BannerText.MAY_NOT_HOLD, "reserved");
        case PASSED -> new Look(BannerText.PASSED, BannerText.WITHIN, "passed");
      };
    }
  }
}
