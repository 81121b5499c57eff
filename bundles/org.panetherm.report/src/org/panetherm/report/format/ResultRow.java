package org.panetherm.report.format;

import static org.panetherm.report.console.Words.orEmpty;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.Numbers;

/** One value with everything that identifies it in its subject. What does not apply is empty. */
record ResultRow(
    String method,
    String facing,
    String situation,
    String part,
    String quantity,
    double value,
    String unit) {

  /** The values of all cases, followed by the verdict's. */
  static List<ResultRow> of(SubjectResult subject) {
    List<ResultRow> rows = new ArrayList<>(ofCases(subject));
    for (PaneResult pane : subject.getPanes()) {
      Assessment verdict = pane.getVerdict();
      if (verdict != null) {
        rows.add(verdict(pane, "edge_stress", pane.getStress(), "MPa"));
        rows.add(verdict(pane, "design_strength", verdict.getDesignStrength(), "MPa"));
        rows.add(verdict(pane, "utilisation", Numbers.utilisation(verdict), ""));
      }
    }
    return rows;
  }

  private static List<ResultRow> ofCases(SubjectResult subject) {
    List<ResultRow> rows = new ArrayList<>();
    for (CaseResult result : subject.getCases()) {
      for (Value value : result.getValues()) {
        rows.add(
            new ResultRow(
                result.getMethod(),
                orEmpty(result.getFacing()),
                orEmpty(result.getSituation()),
                orEmpty(value.getPart()),
                value.getQuantity(),
                value.getNumber(),
                orEmpty(value.getUnit())));
      }
    }
    return rows;
  }

  private static ResultRow verdict(PaneResult pane, String quantity, double value, String unit) {
    return new ResultRow("verdict", "", "", pane.getPart(), quantity, value, unit);
  }
}
