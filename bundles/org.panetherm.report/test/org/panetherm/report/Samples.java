package org.panetherm.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.panetherm.analysis.Outcome;
import org.panetherm.dsl.Finding;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.FileResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.ResultFormat.Detail;

/** Made-up results, so that the formats are tested without a calculation. */
final class Samples {
  static final ResultsFactory FACTORY = ResultsFactory.eINSTANCE;

  private Samples() {}

  /** A check with one pane for each stress, against a limit of 10 MPa. */
  static SubjectResult check(String name, double... stresses) {
    SubjectResult check = subject(name, SubjectKind.CHECK, "Window Office in Darmstadt");
    check.setRule("EN16612");
    check.getAssumptions().add("The room is at 20 °C.");
    CaseResult result = addCase(check, "1D transient", "SW", "warm transition");
    for (double stress : stresses) {
      PaneResult pane = FACTORY.createPaneResult();
      ResultPart.pane(check.getPanes().size() + 1).assignTo(pane);
      pane.setDescription("4 mm annealed, cut edge");
      pane.setStress(stress);
      pane.setGoverning(result);
      pane.setTime(13 + 1 / 3.0);
      pane.setVerdict(assessment("EN16612", stress, 10));
      check.getPanes().add(pane);
      addValue(result, ResultPart.of(pane), "edge_stress", stress, "MPa");
    }
    return check;
  }

  static SubjectResult glazing(String name) {
    SubjectResult glazing = subject(name, SubjectKind.GLAZING, "4 / 16 / 4 mm");
    CaseResult declared = addCase(glazing, "EN 673", null, null);
    addValue(declared, ResultPart.WHOLE, "u_value", 1.1234, "W/(m² K)");
    addValue(declared, ResultPart.WHOLE, "declared_u_value", 1.1, "W/(m² K)");
    addValue(
        addCase(glazing, "EN 673", "", "Roof"),
        ResultPart.WHOLE,
        "design_u_value",
        1.7,
        "W/(m² K)");
    return glazing;
  }

  static Assessment assessment(String rule, double stress, double limit) {
    Assessment assessment = FACTORY.createAssessment();
    assessment.setRule(rule);
    assessment.setDesignStrength(limit);
    assessment.setDerivation("0.4 x 45 / 1.8");
    assessment.setUtilisation(stress / limit);
    assessment.setPassed(stress <= limit);
    return assessment;
  }

  static CaseResult addCase(SubjectResult subject, String method, String facing, String situation) {
    CaseResult result = FACTORY.createCaseResult();
    result.setMethod(method);
    result.setFacing(facing);
    result.setSituation(situation);
    subject.getCases().add(result);
    return result;
  }

  static void addValue(
      CaseResult result, ResultPart part, String quantity, double number, String unit) {
    Value value = FACTORY.createValue();
    part.assignTo(value);
    value.setQuantity(quantity);
    value.setNumber(number);
    value.setUnit(unit);
    result.getValues().add(value);
  }

  static Finding error(String file) {
    return new Finding(
        Finding.Severity.ERROR, "unit", "Add a unit.", Path.of(file).toAbsolutePath(), 3, 7, 20, 1);
  }

  static CheckedFile file(String name, List<Finding> findings, SubjectResult... subjects) {
    FileResult results = FACTORY.createFileResult();
    results.getSubjects().addAll(List.of(subjects));
    return new CheckedFile(Path.of(name), new Outcome(Path.of(name), results, findings));
  }

  static CheckedFile file(SubjectResult... subjects) {
    return file("job/a.glaz", List.of(), subjects);
  }

  static String written(ResultFormat format, Detail detail, CheckedFile... files) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      format.write(List.of(files), detail, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString(UTF_8);
  }

  private static SubjectResult subject(String name, SubjectKind kind, String title) {
    SubjectResult subject = FACTORY.createSubjectResult();
    subject.setName(name);
    subject.setKind(kind);
    subject.setTitle(title);
    return subject;
  }
}
