package org.panetherm.report.format;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.Message;
import org.panetherm.report.Numbers;
import org.panetherm.report.internal.Panes;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Gives failed verdicts a place in the user's files, as errors and warnings have. */
final class Failures {
  static final String CODE = "verdict-failed";

  /** What SARIF and JUnit say. */
  enum PullRequestText implements Key {
    ON_ROW,
    STRESS,
    PASSES,
    FAILS,
    IN_CASE,
    RULE_FAILED,
    RULE_RESERVATION,
    RESERVED,
    NO_CHECK,
    NO_ERRORS,
    NO_RULE
  }

  private Failures() {}

  static Finding atSubject(CheckedFile file, SubjectResult subject, Text message) {
    Path path = file.path().toAbsolutePath().normalize();
    return at(subject.getElement(), message)
        .orElseGet(() -> new Finding(Severity.ERROR, CODE, message, path, 0, 0, 0, 0));
  }

  /** Nothing for an element of the library. */
  static Optional<Finding> at(EObject element, Text message) {
    return Optional.ofNullable(element)
        .filter(one -> one.eResource() instanceof GlazResource text && !text.isLibrary())
        .filter(one -> NodeModelUtils.getNode(one) != null)
        .map(one -> Place.of(one).finding(Severity.ERROR, CODE, message));
  }

  /** A pane's stress, and how that stands to its limit. */
  static Text sentence(PaneResult pane) {
    int decimals = Panes.decimals(pane);
    Text stress = Figure.fixed(pane.getStress(), decimals);
    Assessment verdict = pane.getVerdict();
    if (verdict == null) {
      return PullRequestText.STRESS.of(Panes.name(pane), stress);
    }
    Text load =
        Text.of(
            Stream.of(ResultText.METHOD, ResultText.FACING, ResultText.SITUATION)
                .map(label -> Panes.governing(pane, label))
                .toList());
    Text used = Numbers.percentText(verdict);
    return (verdict.isPassed() ? PullRequestText.PASSES : PullRequestText.FAILS)
        .of(
            Panes.name(pane),
            verdict.getRule(),
            stress,
            Figure.fixed(verdict.getDesignStrength(), decimals),
            load.equals(Text.EMPTY) ? used : PullRequestText.IN_CASE.of(used, load));
  }

  /** A finding in a library file, which no pull request shows, moves to the checked file. */
  static Finding inUsersFile(CheckedFile file, Finding finding) {
    if (finding.file().isAbsolute()) {
      return finding;
    }
    Text message = new Message(Message.display(finding.file()), finding).placed();
    Path path = file.path().toAbsolutePath().normalize();
    return new Finding(finding.severity(), finding.code(), message, path, 0, 0, 0, 0);
  }
}
