package org.panetherm.stress.resistance;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.Pane;
import org.panetherm.stress.Measure;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.messages.VerdictRemarkText;
import org.panetherm.text.Text;

/** Whether each pane, from outside to inside, bears its thermal stress under one rule. */
public record Verdict(
    ResistanceRule rule,
    List<PaneVerdict> panes,
    List<Text> noteTexts,
    List<Text> warningTexts,
    List<Reservation> reservations) {
  public Verdict {
    panes = List.copyOf(panes);
    noteTexts = List.copyOf(noteTexts);
    warningTexts = List.copyOf(warningTexts);
    reservations = List.copyOf(reservations);
  }

  /** With sentences that are the same in every language, and without reservations. */
  public Verdict(
      ResistanceRule rule, List<PaneVerdict> panes, List<String> notes, List<String> warnings) {
    this(rule, panes, Text.allOf(notes), Text.allOf(warnings), List.of());
  }

  public List<String> notes() {
    return Text.english(noteTexts);
  }

  public List<String> warnings() {
    return Text.english(warningTexts);
  }

  /** Judges by the methods of the highest dimension; among them the worst case counts. */
  public static Verdict of(
      List<Pane> glasses, List<MethodResult> results, ResistanceRule rule, Overrides overrides) {
    overrides.requireKnownTo(rule);
    List<PaneVerdict> panes = judge(glasses, results, rule, overrides);
    List<MethodResult> counted = Governing.counted(results);
    int dimension = counted.get(0).method().dimension();
    List<MethodResult> others =
        results.stream().filter(result -> result.method().dimension() < dimension).toList();
    var notes = new ArrayList<Text>();
    var doubts = new ArrayList<Reservation>();
    if (!others.isEmpty()) {
      notes.add(VerdictRemarkText.RESTS_ON.of(names(counted), names(others)));
    }
    if (dimension == 0) {
      doubts.add(
          new Reservation(
              "comparison-method",
              VerdictRemarkText.COMPARISON_METHOD.of(names(counted)),
              VerdictRemarkText.ADD_DRAFT_METHOD.of()));
    }
    if (counted.stream().noneMatch(result -> result.method().isTransient())) {
      notes.add(VerdictRemarkText.STEADY_ONLY.of());
      for (MethodResult other : others) {
        if (other.method().isTransient() && !other.cases().isEmpty()) {
          warnOfFailures(judge(glasses, List.of(other), rule, overrides), dimension, doubts);
        }
      }
    }
    warnOfInside(counted, panes, doubts);
    if (panes.get(0).governing().stress().part().kind() == Part.Kind.GLASS
        && panes.stream().allMatch(PaneVerdict::passed)
        && !others.isEmpty()
        && !judge(glasses, others, rule, overrides).stream().allMatch(PaneVerdict::passed)) {
      doubts.add(
          new Reservation(
              "other-method-fails",
              VerdictRemarkText.PLATE_FAILS.of(),
              VerdictRemarkText.PASS_BY_BOTH.of()));
    }
    var warnings = new ArrayList<>(rule.warningTexts(glasses, overrides));
    doubts.forEach(doubt -> warnings.add(Text.spaced(doubt.reason(), doubt.remedy())));
    counted.forEach(result -> doubts.addAll(result.reservations()));
    return new Verdict(rule, panes, notes, warnings, doubts.stream().distinct().toList());
  }

  public boolean passed() {
    return panes.stream().allMatch(PaneVerdict::passed);
  }

  private static List<PaneVerdict> judge(
      List<Pane> glasses, List<MethodResult> results, ResistanceRule rule, Overrides overrides) {
    List<Governing> governing = Governing.of(results);
    if (governing.size() != glasses.size()) {
      throw new IllegalArgumentException("the results belong to another glazing");
    }
    var panes = new ArrayList<PaneVerdict>();
    for (int i = 0; i < governing.size(); i++) {
      panes.add(new PaneVerdict(governing.get(i), rule.strength(glasses.get(i), overrides)));
    }
    return panes;
  }

  private static void warnOfFailures(
      List<PaneVerdict> panes, int dimension, List<Reservation> doubts) {
    for (PaneVerdict pane : panes) {
      if (!pane.passed()) {
        doubts.add(
            new Reservation(
                "other-method-fails",
                VerdictRemarkText.TRANSIENT_FAILS.of(
                    pane.governing().stress().part().phraseText(),
                    pane.governing().method().text(),
                    Strength.megapascals(pane.stress()),
                    Strength.megapascals(pane.strength().value())),
                VerdictRemarkText.ADD_TRANSIENT.of(dimension)));
      }
    }
  }

  /**
   * The edge decides, but a converged stress inside the glass that exceeds the limit must not go
   * unsaid.
   */
  private static void warnOfInside(
      List<MethodResult> counted, List<PaneVerdict> panes, List<Reservation> doubts) {
    for (PaneVerdict pane : panes) {
      Part part = pane.governing().stress().part();
      double inside =
          counted.stream()
              .flatMap(result -> result.cases().stream())
              .filter(one -> one.value(part, Measure.PRINCIPAL_MESH_ERROR).isPresent())
              .mapToDouble(one -> one.value(part, Measure.PRINCIPAL_STRESS).orElseThrow())
              .max()
              .orElse(0);
      if (pane.passed() && inside > pane.strength().value()) {
        doubts.add(
            new Reservation(
                "stress-inside",
                VerdictRemarkText.STRESS_INSIDE.of(part.phraseText(), Strength.megapascals(inside)),
                VerdictRemarkText.CHECK_SURFACE.of()));
      }
    }
  }

  private static Text names(List<MethodResult> results) {
    List<Text> names = results.stream().map(result -> result.method().text()).toList();
    return names.size() > 2 ? Text.of(names) : Text.and(names);
  }
}
