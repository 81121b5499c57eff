package org.panetherm.stress.resistance;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.MethodResult;

/** Whether each pane, from outside to inside, bears its thermal stress under one rule. */
public record Verdict(
    ResistanceRule rule, List<PaneVerdict> panes, List<String> notes, List<String> warnings) {
  public Verdict {
    panes = List.copyOf(panes);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** Judges by the methods of the highest dimension; among them the worst case counts. */
  public static Verdict of(
      Glazing glazing, List<MethodResult> results, ResistanceRule rule, Overrides overrides) {
    overrides.requireKnownTo(rule);
    List<PaneVerdict> panes = judge(glazing, results, rule, overrides);
    List<MethodResult> counted = Governing.counted(results);
    int dimension = counted.get(0).method().dimension();
    List<MethodResult> others =
        results.stream().filter(result -> result.method().dimension() < dimension).toList();
    var notes = new ArrayList<String>();
    var warnings = new ArrayList<>(rule.warnings(glazing, overrides));
    if (!others.isEmpty()) {
      notes.add(
          "The verdict rests on "
              + names(counted)
              + ". Shown for comparison only: "
              + names(others)
              + ".");
    }
    if (dimension == 0) {
      warnings.add(
          "This verdict rests on a method meant for comparison ("
              + names(counted)
              + "). Add a method of the draft, such as 1D steady.");
    }
    if (counted.stream().noneMatch(result -> result.method().isTransient())) {
      notes.add(
          "The verdict rests on steady states. A transient run often gives a higher stress"
              + " (Thermobruch report, 17.8.3).");
      for (MethodResult other : others) {
        if (other.method().isTransient() && !other.cases().isEmpty()) {
          warnOfFailures(judge(glazing, List.of(other), rule, overrides), dimension, warnings);
        }
      }
    }
    return new Verdict(rule, panes, notes, warnings);
  }

  public boolean passed() {
    return panes.stream().allMatch(PaneVerdict::passed);
  }

  private static List<PaneVerdict> judge(
      Glazing glazing, List<MethodResult> results, ResistanceRule rule, Overrides overrides) {
    List<Governing> governing = Governing.of(results);
    if (governing.size() != glazing.panes().size()) {
      throw new IllegalArgumentException("the results belong to another glazing");
    }
    var panes = new ArrayList<PaneVerdict>();
    for (int i = 0; i < governing.size(); i++) {
      panes.add(
          new PaneVerdict(governing.get(i), rule.strength(glazing.panes().get(i), overrides)));
    }
    return panes;
  }

  private static void warnOfFailures(
      List<PaneVerdict> panes, int dimension, List<String> warnings) {
    for (int i = 0; i < panes.size(); i++) {
      PaneVerdict pane = panes.get(i);
      if (!pane.passed()) {
        warnings.add(
            "Pane "
                + (i + 1)
                + " would fail by "
                + pane.governing().method().name()
                + ", with "
                + Strength.megapascals(pane.stress())
                + " against "
                + Strength.megapascals(pane.strength().value())
                + ". Add "
                + dimension
                + "D transient to settle it.");
      }
    }
  }

  private static String names(List<MethodResult> results) {
    return String.join(
        results.size() > 2 ? ", " : " and ",
        results.stream().map(result -> result.method().name()).toList());
  }
}
