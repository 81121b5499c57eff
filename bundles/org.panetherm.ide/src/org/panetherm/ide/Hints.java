package org.panetherm.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.Numbers;
import org.panetherm.report.RoomText;
import org.panetherm.report.ScheduleText;
import org.panetherm.text.Figure;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** Turns results into hints and findings for both editors. */
public final class Hints {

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
    checks.forEach(check -> hints.addCheck(check, last, checks.size() > 1));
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
                    HintText.SCHEDULE_FAILS.of(
                        check.getName(),
                        ScheduleText.summaryText(check),
                        Schedules.namesText(failed))));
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
                      HintText.PANE_FAILS.of(
                          check.getName(),
                          ResultPart.of(pane).text(),
                          Figure.fixed(pane.getStress(), 1),
                          Figure.fixed(pane.getVerdict().getDesignStrength(), 1),
                          check.getRule(),
                          Numbers.percentText(pane.getVerdict()),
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
                    .finding(Finding.Severity.WARNING, Codes.VERDICT, reservation(check, one)))
        .toList();
  }

  private static Text reservation(SubjectResult check, Concern concern) {
    Text headline = Standing.of(check).headlineText();
    return concern.positions().isEmpty()
        ? HintText.RESERVATION.of(check.getName(), headline, concern.text())
        : HintText.RESERVATION_ON.of(
            check.getName(), headline, Schedules.namesText(concern.positions()), concern.text());
  }

  private void addFigures(SubjectResult subject) {
    if (subject.getKind() == SubjectKind.SIMULATION) {
      add(subject.getElement(), RoomText.summaryText(subject), false, false);
    } else {
      addUValue(subject);
    }
  }

  private void addUValue(SubjectResult subject) {
    boolean frame = subject.getKind() == SubjectKind.FRAME;
    List<Text> values = new ArrayList<>();
    for (CaseResult result : subject.getCases()) {
      for (Value value : result.getValues()) {
        if (value.getQuantity().equals(frame ? "frame_u_value" : "declared_u_value")) {
          Text figure = Figure.fixed(value.getNumber(), 1);
          values.add(
              frame ? HintText.FOR_UNIT.of(figure, ResultText.SITUATION.of(result)) : figure);
        }
      }
    }
    if (!values.isEmpty()) {
      add(
          subject.getElement(),
          (frame ? HintText.FRAME_U_VALUE : HintText.U_VALUE).of(values),
          false,
          false);
    }
  }

  private void addCheck(Check check, StoredResults last, boolean named) {
    Function<PaneResult, Text> stress =
        pane -> {
          Text text = Series.Kind.DOTS.of(List.of(figures(pane), where(pane)));
          return named ? HintText.NAMED.of(check.getName(), text) : text;
        };
    Optional<SubjectResult> current = Annotations.subjectOf(check);
    Optional<SubjectResult> shown = current.or(() -> last.lastOfCheck(check.getName()));
    if (shown.isPresent() && shown.get().getSchedule() != null) {
      Text summary = ScheduleText.summaryText(shown.get());
      add(
          check,
          current.isEmpty() ? HintText.STALE.of(summary) : summary,
          shown.get().getPositions().stream().anyMatch(Schedules::fails),
          current.isEmpty());
      return;
    }
    current.ifPresent(
        subject ->
            subject
                .getPanes()
                .forEach(pane -> add(pane.getElement(), stress.apply(pane), fails(pane), false)));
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
                  HintText.STALE.of(verdict(old)),
                  old.getPanes().stream().anyMatch(Hints::fails),
                  true);
              List<EObject> glasses = glasses(check);
              for (int i = 0; glasses.size() == old.getPanes().size() && i < glasses.size(); i++) {
                add(
                    glasses.get(i),
                    HintText.STALE.of(stress.apply(old.getPanes().get(i))),
                    fails(old.getPanes().get(i)),
                    true);
              }
            },
            () -> add(check, HintText.NOT_CALCULATED.of(), false, true));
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
      List<Object> items = new ArrayList<>();
      panes.forEach(
          pane -> items.add(HintText.NAMED.of(ResultPart.of(pane).text(), figures(pane))));
      items.add(
          panes.stream()
              .map(pane -> ResultText.METHOD.of(pane.getGoverning()))
              .distinct()
              .toList());
      Text text = Series.Kind.DOTS.of(items);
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

  private static Text verdict(SubjectResult check) {
    if (check.getRule() == null) {
      return HintText.NO_VERDICT.of();
    }
    PaneResult worst =
        check.getPanes().stream()
            .max(Comparator.comparingDouble(pane -> pane.getVerdict().getUtilisation()))
            .orElseThrow();
    Text standing =
        fails(worst)
            ? HintText.FAILS.of()
            : check.getReservations().isEmpty()
                ? HintText.PASSES.of()
                : Standing.PASSED_WITH_RESERVATIONS.headlineText();
    return HintText.VERDICT.of(
        standing,
        check.getRule(),
        Numbers.percentText(worst.getVerdict()),
        ResultPart.of(worst).text());
  }

  private static Text figures(PaneResult pane) {
    Text stress = Figure.fixed(pane.getStress(), 1);
    return pane.getVerdict() == null
        ? HintText.STRESS.of(stress)
        : (fails(pane) ? HintText.OVERUSED : HintText.UTILISED)
            .of(stress, Numbers.percentText(pane.getVerdict()));
  }

  private static Text where(PaneResult pane) {
    CaseResult result = pane.getGoverning();
    return Text.of(
        List.of(
            pane.getSpot() != null && pane.getSpot().isOnHole()
                ? HintText.AT_HOLE.of()
                : Text.EMPTY,
            ResultText.METHOD.of(result),
            Text.spaced(ResultText.FACING.of(result), ResultText.SITUATION.of(result)),
            CalendarDay.of(pane)
                .map(day -> Text.spaced(day.text(), Numbers.clock(pane.getTime())))
                .orElse(Text.EMPTY)));
  }

  private static boolean fails(PaneResult pane) {
    return pane.getVerdict() != null && !pane.getVerdict().isPassed();
  }

  private void add(EObject element, Text text, boolean failed, boolean stale) {
    if (element != null && element.eResource() == file) {
      Place place = Place.of(element);
      hints.add(new Hint(new Span(place.offset(), place.length()), text, failed, stale));
    }
  }
}
