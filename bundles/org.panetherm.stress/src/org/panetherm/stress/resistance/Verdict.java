package org.panetherm.stress.resistance;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.Pane;
import org.panetherm.stress.Measure;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reservation;

/** Whether each pane, from outside to inside, bears its thermal stress under one rule. */
public record Verdict(
    ResistanceRule rule,
    List<PaneVerdict> panes,
    List<String> notes,
    List<String> warnings,
    List<Reservation> reservations) {
  public Verdict {
    panes = List.copyOf(panes);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
    reservations = List.copyOf(reservations);
  }

  /** Without reservations. */
  public Verdict(
      ResistanceRule rule, List<PaneVerdict> panes, List<String> notes, List<String> warnings) {
    this(rule, panes, notes, warnings, List.of());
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
    var notes = new ArrayList<String>();
    var doubts = new ArrayList<Reservation>();
    if (!others.isEmpty()) {
      notes.add(
          "The verdict rests on "
              + names(counted)
              + ". Shown for comparison only: "
              + names(others)
              + ".");
    }
    if (dimension == 0) {
      doubts.add(
          new Reservation(
              "comparison-method",
              "This verdict rests on a method meant for comparison (" + names(counted) + ").",
              "Add a method of the draft, such as 1D steady."));
    }
    if (counted.stream().noneMatch(result -> result.method().isTransient())) {
      notes.add(
          "The verdict rests on steady states. A transient run often gives a higher stress"
              + " (Thermobruch report, 17.8.3).");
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
              "The module passes by the layered model only. It would fail by the 2D plate, which is the method that the draft prescribes.",
              "Choose a glass that passes by both."));
    }
    var warnings = new ArrayList<>(rule.warnings(glasses, overrides));
    doubts.forEach(doubt -> warnings.add(doubt.reason() + " " + doubt.remedy()));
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
                capitalised(pane.governing().stress().part().phrase())
                    + " would fail by "
                    + pane.governing().method().name()
                    + ", with "
                    + Strength.megapascals(pane.stress())
                    + " against "
                    + Strength.megapascals(pane.strength().value())
                    + ".",
                "Add " + dimension + "D transient to settle it."));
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
                "Away from its edge, "
                    + part.phrase()
                    + " reaches "
                    + Strength.megapascals(inside)
                    + ", more than the edge may bear.",
                "The verdict covers only the edge: check this stress against the strength of the surface."));
      }
    }
  }

  private static String capitalised(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static String names(List<MethodResult> results) {
    return String.join(
        results.size() > 2 ? ", " : " and ",
        results.stream().map(result -> result.method().name()).toList());
  }
}
