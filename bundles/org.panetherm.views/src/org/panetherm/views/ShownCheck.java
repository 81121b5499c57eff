package org.panetherm.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.panetherm.analysis.Annotations;
import org.panetherm.analysis.StoredResults;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.FrameUse;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.Window;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;

/**
 * What there is to show of a check: its current cases, and the last ones of the methods that are
 * out of date.
 *
 * @param name that of the check, or of one position of its schedule
 * @param leading the result that says what governs, if there is any
 */
record ShownCheck(
    Check element, String name, Optional<SubjectResult> leading, List<ShownCase> cases) {
  static ShownCheck of(Check check, StoredResults last) {
    Optional<SubjectResult> current = Annotations.subjectOf(check);
    List<ShownCase> cases = new ArrayList<>();
    current.ifPresent(
        subject ->
            subject
                .getCases()
                .forEach(
                    result -> cases.add(new ShownCase(check.getName(), subject, result, false))));
    if (current.isPresent() && !current.get().isPartial()) {
      return new ShownCheck(check, check.getName(), current, cases);
    }
    Set<String> fresh =
        cases.stream().map(shown -> shown.result().getMethod()).collect(Collectors.toSet());
    Optional<SubjectResult> old = last.lastOfCheck(check.getName());
    old.ifPresent(
        subject ->
            subject.getCases().stream()
                .filter(result -> !fresh.contains(result.getMethod()))
                .forEach(
                    result -> cases.add(new ShownCase(check.getName(), subject, result, true))));
    return new ShownCheck(
        check, check.getName(), cases.stream().anyMatch(ShownCase::stale) ? old : current, cases);
  }

  /** The glazing that the results are for. In a schedule it need not be that of the window. */
  Optional<Glazing> calculatedGlazing() {
    return leading.stream()
        .flatMap(subject -> subject.getPanes().stream())
        .map(PaneResult::getElement)
        .filter(pane -> pane != null && pane.eContainer() instanceof Glazing)
        .map(pane -> (Glazing) pane.eContainer())
        .findFirst();
  }

  /** Whether results are missing or stale until the file is mended, saved and calculated. */
  boolean isPending() {
    return cases.isEmpty()
        || Annotations.subjectOf(element).map(SubjectResult::isPartial).orElse(true);
  }

  List<ResultPart> parts() {
    return leading.stream()
        .flatMap(subject -> subject.getPanes().stream())
        .map(ResultPart::of)
        .toList();
  }

  /** The pane of the highest utilisation, or without a verdict of the highest stress. */
  Optional<ResultPart> governingPart() {
    return leading.stream()
        .flatMap(subject -> subject.getPanes().stream())
        .max(
            Comparator.comparingDouble(
                pane ->
                    pane.getVerdict() == null
                        ? pane.getStress()
                        : pane.getVerdict().getUtilisation()))
        .map(ResultPart::of);
  }

  Optional<Glazing> glazing() {
    return element.getMounting() instanceof InsulatingMounting mounting
        ? Optional.ofNullable(mounting.getGlazing())
        : Optional.ofNullable(element.getWindow()).map(Window::getGlazing);
  }

  boolean uses(Definition definition) {
    return definition == element
        || definition == element.getWindow()
        || definition == element.getModule()
        || definition == calculatedGlazing().or(this::glazing).orElse(null)
        || definition
            == Optional.ofNullable(element.getWindow())
                .map(Window::getFrame)
                .map(FrameUse::getFrame)
                .orElse(null);
  }
}
