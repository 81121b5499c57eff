package org.panetherm.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;

/** Gives failed verdicts a place in the user's files, as errors and warnings have. */
final class Failures {
  static final String CODE = "verdict-failed";

  private static final int MOST_DECIMALS = 6;

  private Failures() {}

  static Finding atSubject(CheckedFile file, SubjectResult subject, String message) {
    Path path = file.path().toAbsolutePath().normalize();
    return at(subject.getElement(), message)
        .orElseGet(() -> new Finding(Severity.ERROR, CODE, message, path, 0, 0, 0, 0));
  }

  /** Nothing for an element of the library. */
  static Optional<Finding> at(EObject element, String message) {
    return Optional.ofNullable(element)
        .filter(one -> one.eResource() instanceof GlazResource text && !text.isLibrary())
        .filter(one -> NodeModelUtils.getNode(one) != null)
        .map(one -> Place.of(one).finding(Severity.ERROR, CODE, message));
  }

  /** A pane's stress, and how that stands to its limit. */
  static String sentence(PaneResult pane) {
    Assessment verdict = pane.getVerdict();
    if (verdict == null) {
      return pane.getPart() + ": edge stress " + Numbers.fixed(pane.getStress(), 1) + " MPa.";
    }
    int decimals = 1;
    while (!verdict.isPassed()
        && decimals < MOST_DECIMALS
        && Numbers.fixed(pane.getStress(), decimals)
            .equals(Numbers.fixed(verdict.getDesignStrength(), decimals))) {
      decimals++;
    }
    return "%s %s by %s: edge stress %s MPa, limit %s MPa, utilisation %s%s."
        .formatted(
            pane.getPart(),
            verdict.isPassed() ? "passes" : "fails",
            verdict.getRule(),
            Numbers.fixed(pane.getStress(), decimals),
            Numbers.fixed(verdict.getDesignStrength(), decimals),
            Numbers.percent(verdict),
            governing(pane));
  }

  private static String governing(PaneResult pane) {
    var load = pane.getGoverning();
    if (load == null) {
      return "";
    }
    List<String> words =
        Stream.of(load.getMethod(), load.getFacing(), load.getSituation())
            .filter(word -> !Words.orEmpty(word).isEmpty())
            .toList();
    return " (" + String.join(", ", words) + ")";
  }

  /** A finding in a library file, which no pull request shows, moves to the checked file. */
  static Finding inUsersFile(CheckedFile file, Finding finding) {
    if (finding.file().isAbsolute()) {
      return finding;
    }
    String message = new Message(Message.display(finding.file()), finding).text();
    Path path = file.path().toAbsolutePath().normalize();
    return new Finding(finding.severity(), finding.code(), message, path, 0, 0, 0, 0);
  }
}
