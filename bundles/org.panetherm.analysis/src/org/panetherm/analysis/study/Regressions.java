package org.panetherm.analysis.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.panetherm.analysis.StudyRows;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Regression;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariantPane;
import org.panetherm.model.results.VariedInput;
import org.panetherm.text.Text;

/**
 * Fits each pane's governing stress as c0 + c1 x1 + c2 x2 + … by least squares, once for each
 * combination of the inputs that are no quantities. With the irradiance and the outdoor temperature
 * this is equation 7-1 of the Thermobruch report.
 */
final class Regressions {
  /** Below this, a column of values between 0 and 1 repeats the others. */
  private static final double SINGULAR = 1e-9;

  /** In MPa. A stress that varies by less leaves nothing to explain. */
  private static final double LEAST_SPREAD = 1e-9;

  private record Point(Variant variant, double stress) {}

  private Regressions() {}

  static void add(StudyResult study) {
    List<VariedInput> inputs =
        study.getInputs().stream().filter(input -> input.getNumbers().size() > 1).toList();
    StudyRows.groups(study, inputs)
        .forEach(
            (held, variants) -> {
              Map<ResultPart, List<Point>> parts = new LinkedHashMap<>();
              for (Variant variant : variants) {
                for (VariantPane pane : variant.getPanes()) {
                  parts
                      .computeIfAbsent(ResultPart.of(pane), part -> new ArrayList<>())
                      .add(new Point(variant, pane.getStress()));
                }
              }
              parts.forEach((part, points) -> add(study, inputs, held, part, points));
            });
  }

  private static void add(
      StudyResult study,
      List<VariedInput> inputs,
      List<String> held,
      ResultPart part,
      List<Point> points) {
    Optional<Regression> found =
        points.size() > inputs.size() + 1 ? fit(inputs, points) : Optional.empty();
    if (found.isEmpty()) {
      Text what = held.isEmpty() ? part.text() : VariationText.PART_WITH.of(part.text(), held);
      ResultText.STUDY_NOTES.addAll(
          study, List.of(VariationText.NO_REGRESSION.of(what, inputs.size() + 2)));
      return;
    }
    part.assignTo(found.get());
    found.get().getHeld().addAll(held);
    study.getRegressions().add(found.get());
  }

  private static Optional<Regression> fit(List<VariedInput> inputs, List<Point> points) {
    double[] stresses = points.stream().mapToDouble(Point::stress).toArray();
    double[][] scaled = new double[points.size()][inputs.size()];
    double[] least = new double[inputs.size()];
    double[] span = new double[inputs.size()];
    for (int j = 0; j < inputs.size(); j++) {
      VariedInput input = inputs.get(j);
      double[] column =
          points.stream().mapToDouble(point -> StudyRows.number(point.variant(), input)).toArray();
      least[j] = StatUtils.min(column);
      span[j] = StatUtils.max(column) - least[j];
      if (span[j] == 0) {
        return Optional.empty();
      }
      for (int i = 0; i < column.length; i++) {
        scaled[i][j] = (column[i] - least[j]) / span[j];
      }
    }
    var squares = new OLSMultipleLinearRegression(SINGULAR);
    squares.newSampleData(stresses, scaled);
    double[] coefficients;
    try {
      coefficients = squares.estimateRegressionParameters();
    } catch (SingularMatrixException dependent) {
      return Optional.empty();
    }
    Regression regression = ResultsFactory.eINSTANCE.createRegression();
    regression.getInputs().addAll(inputs);
    double constant = coefficients[0];
    for (int j = 0; j < inputs.size(); j++) {
      double slope = coefficients[j + 1] / span[j];
      regression.getSlopes().add(slope);
      constant -= slope * least[j];
    }
    regression.setConstant(constant);
    regression.setPoints(points.size());
    if (StatUtils.max(stresses) - StatUtils.min(stresses) > LEAST_SPREAD) {
      regression.setDetermination(squares.calculateRSquared());
    }
    regression.setStandardError(squares.estimateRegressionStandardError());
    regression.setLargestResidual(
        Arrays.stream(squares.estimateResiduals()).map(Math::abs).max().orElseThrow());
    return Optional.of(regression);
  }
}
