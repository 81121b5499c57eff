package org.panetherm.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.Annotations;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.StoredResults;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Numbers;
import org.panetherm.report.RoomText;
import org.panetherm.report.ScheduleText;

/** Turns results into hints and findings for both editors. */
public final class Hints {
  private static final String STALE = "(stale) ";

  private final GlazResource file;
  private final List<Hint> hints = new ArrayList<>();

  private Hints(GlazResource file) {
    this.file = file;
  }

  /**
   * The hints for a checked file, in the order of its text. Where a check has no complete result,
   * its last one is shown as stale.
   */
  public static List<Hint> of(GlazResource file, Outcome outcome, StoredResults last) {
    var hints = new Hints(file);
    List<Check> checks =
        file.model().getDefinitions().stream()
            .filter(Check.class::isInstance)
            .map(Check.class::cast)
            .toList();
    outcome.results().getSubjects().stream()
        .filter(subject -> subject.getKind() != SubjectKind.CHECK)
        .forEach(hints::addFigures);
    checks.forEach(
        check -> hints.addCheck(check, last, checks.size() > 1 ? check.getName() + ": " : ""));
    hints.hints.sort(Comparator.comparingInt(hint -> hint.head().offset()));
    return List.copyOf(hints.hints);
  }

  /**
   * A warning on the check for each reservation, and an error for each failed verdict: on the pane,
   * also in an imported file, or on the check if the pane is the library's.
   */
  public static List<Finding> failedVerdicts(Outcome outcome) {
    List<Finding> findings = new ArrayList<>();
    for (SubjectResult check : outcome.results().getSubjects()) {
      findings.addAll(reservations(check));
      List<Position> failed = check.getPositions().stream().filter(Schedules::fails).toList();
      if (!failed.isEmpty()) {
        findings.add(
            Place.of(((Check) check.getElement()).getSchedule())
                .finding(
                    Finding.Severity.ERROR,
                    Codes.VERDICT,
                    "Check %s %s: %s."
                        .formatted(
                            check.getName(),
                            ScheduleText.summary(check),
                            Schedules.names(failed))));
      }
      for (PaneResult pane : check.getPanes()) {
        if (fails(pane)) {
          EObject at =
              GlazResource.of(pane.getElement()).isLibrary()
                  ? check.getElement()
                  : pane.getElement();
          findings.add(
              Place.of(at)
                  .finding(
                      Finding.Severity.ERROR,
                      Codes.VERDICT,
                      "Check %s fails at %s: %s MPa against %s MPa by %s, %s (%s)."
                          .formatted(
                              check.getName(),
                              pane.getPart(),
                              Numbers.fixed(pane.getStress(), 1),
                              Numbers.fixed(pane.getVerdict().getDesignStrength(), 1),
                              check.getRule(),
                              Numbers.percent(pane.getVerdict()),
                              where(pane))));
        }
      }
    }
    return findings;
  }

  private static List<Finding> reservations(SubjectResult check) {
    return Concern.of(check).stream()
        .map(
            one ->
                Place.of(check.getElement())
                    .finding(
                        Finding.Severity.WARNING,
                        Codes.VERDICT,
                        "Check %s: %s. Reservation%s: %s"
                            .formatted(
                                check.getName(),
                                Standing.of(check).headline(),
                                one.positions().isEmpty()
                                    ? ""
                                    : " on " + Schedules.names(one.positions()),
                                one.sentences())))
        .toList();
  }

  private void addFigures(SubjectResult subject) {
    if (subject.getKind() == SubjectKind.SIMULATION) {
      add(subject.getElement(), RoomText.summary(subject), false, false);
    } else {
      addUValue(subject);
    }
  }

  private void addUValue(SubjectResult subject) {
    boolean frame = subject.getKind() == SubjectKind.FRAME;
    String values =
        subject.getCases().stream()
            .flatMap(
                result ->
                    result.getValues().stream()
                        .filter(
                            value ->
                                value
                                    .getQuantity()
                                    .equals(frame ? "frame_u_value" : "declared_u_value"))
                        .map(
                            value ->
                                Numbers.fixed(value.getNumber(), 1)
                                    + (frame ? " (" + result.getSituation() + ")" : "")))
            .collect(Collectors.joining(", "));
    if (!values.isEmpty()) {
      add(subject.getElement(), (frame ? "Uf = " : "U = ") + values + " W/(m² K)", false, false);
    }
  }

  private void addCheck(Check check, StoredResults last, String prefix) {
    Optional<SubjectResult> current = Annotations.subjectOf(check);
    Optional<SubjectResult> shown = current.or(() -> last.lastOfCheck(check.getName()));
    if (shown.isPresent() && shown.get().getSchedule() != null) {
      add(
          check,
          (current.isEmpty() ? STALE : "") + ScheduleText.summary(shown.get()),
          shown.get().getPositions().stream().anyMatch(Schedules::fails),
          current.isEmpty());
      return;
    }
    current.ifPresent(
        subject ->
            subject
                .getPanes()
                .forEach(
                    pane -> add(pane.getElement(), prefix + stress(pane), fails(pane), false)));
    current.ifPresent(subject -> addForeignPanes(check, subject.getPanes()));
    if (current.isPresent() && !current.get().isPartial()) {
      add(
          check,
          verdict(current.get()),
          current.get().getPanes().stream().anyMatch(Hints::fails),
          false);
      return;
    }
    last.lastOfCheck(check.getName())
        .filter(old -> old.getSchedule() == null)
        .ifPresentOrElse(
            old -> {
              add(
                  check,
                  STALE + verdict(old),
                  old.getPanes().stream().anyMatch(Hints::fails),
                  true);
              List<EObject> glasses = glasses(check);
              for (int i = 0; glasses.size() == old.getPanes().size() && i < glasses.size(); i++) {
                add(
                    glasses.get(i),
                    STALE + prefix + stress(old.getPanes().get(i)),
                    fails(old.getPanes().get(i)),
                    true);
              }
            },
            () -> add(check, "not calculated yet", false, true));
  }

  /**
   * Panes that another file defines have no line here, so they stand beside the check's window or
   * module.
   */
  private void addForeignPanes(Check check, List<PaneResult> panes) {
    if (panes.get(0).getElement().eResource() != file) {
      Place place =
          Place.of(
              check, check.getModule() == null ? Literals.CHECK__WINDOW : Literals.CHECK__MODULE);
      String text =
          panes.stream()
                  .map(pane -> pane.getPart() + ": " + figures(pane))
                  .collect(Collectors.joining(" · "))
              + panes.stream()
                  .map(pane -> pane.getGoverning().getMethod())
                  .distinct()
                  .collect(Collectors.joining(", ", " · ", ""));
      hints.add(
          new Hint(
              new Span(place.offset(), place.length()),
              text,
              panes.stream().anyMatch(Hints::fails),
              false));
    }
  }

  /** What a check would judge, as far as a text with mistakes tells. */
  private static List<EObject> glasses(Check check) {
    if (check.getModule() != null) {
      return Stream.<EObject>of(check.getModule().getFrontGlass(), check.getModule().getBackGlass())
          .filter(Objects::nonNull)
          .toList();
    }
    return check.getWindow() == null || check.getWindow().getGlazing() == null
        ? List.of()
        : check.getWindow().getGlazing().getLayers().stream()
            .filter(org.panetherm.model.assembly.Pane.class::isInstance)
            .map(EObject.class::cast)
            .toList();
  }

  private static String verdict(SubjectResult check) {
    if (check.getRule() == null) {
      return "no verdict: it names no resistance";
    }
    PaneResult worst =
        check.getPanes().stream()
            .max(Comparator.comparingDouble(pane -> pane.getVerdict().getUtilisation()))
            .orElseThrow();
    return (fails(worst)
            ? "FAILS"
            : check.getReservations().isEmpty()
                ? "passes"
                : Standing.PASSED_WITH_RESERVATIONS.headline())
        + " by "
        + check.getRule()
        + ", "
        + Numbers.percent(worst.getVerdict())
        + " at "
        + worst.getPart();
  }

  private static String stress(PaneResult pane) {
    return figures(pane) + " · " + where(pane);
  }

  private static String figures(PaneResult pane) {
    return Numbers.fixed(pane.getStress(), 1)
        + " MPa"
        + (pane.getVerdict() == null
            ? ""
            : ", " + Numbers.percent(pane.getVerdict()) + (fails(pane) ? " FAILS" : ""));
  }

  private static String where(PaneResult pane) {
    return where(pane.getGoverning())
        + CalendarDay.of(pane)
            .map(day -> ", " + day.label() + " " + Numbers.clock(pane.getTime()))
            .orElse("");
  }

  private static String where(CaseResult result) {
    return result.getMethod() + ", " + (result.getFacing() + " " + result.getSituation()).strip();
  }

  private static boolean fails(PaneResult pane) {
    return pane.getVerdict() != null && !pane.getVerdict().isPassed();
  }

  private void add(EObject element, String text, boolean failed, boolean stale) {
    if (element != null && element.eResource() == file) {
      Place place = Place.of(element);
      hints.add(new Hint(new Span(place.offset(), place.length()), text, failed, stale));
    }
  }
}
