package org.panetherm.analysis.schedule;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.panetherm.analysis.output.Reservations;
import org.panetherm.analysis.schedule.Calculations.Answer;
import org.panetherm.analysis.schedule.Calculations.Task;
import org.panetherm.analysis.schedule.ScheduleRun.Entry;
import org.panetherm.climate.Facing;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** Puts the positions of a schedule into the result of its check, and says each thing once. */
final class Positions {
  private final SubjectResult subject;
  private final Check check;
  private final Map<SubjectResult, String> facings = new IdentityHashMap<>();
  private final Map<Position, Set<Reservation>> reservations = new LinkedHashMap<>();

  Positions(SubjectResult subject, Check check) {
    this.subject = subject;
    this.check = check;
  }

  void fill(List<Entry> entries, Map<Task, Answer> answers) {
    subject.setSchedule(check.getSchedule().getPath());
    ResultText.TITLE.set(
        subject,
        check.getSite() == null
            ? ScheduleRemarkText.TITLE_IN_CLIMATE.of(
                subject.getSchedule(), check.getWindow().getName(), check.getClimate().getName())
            : ScheduleRemarkText.TITLE_AT_SITE.of(
                subject.getSchedule(), check.getWindow().getName(), check.getSite().getName()));
    for (Entry entry : entries) {
      Position position = stated(entry);
      entry.task().map(answers::get).ifPresent(answer -> answer(position, entry, answer));
      subject.getPositions().add(position);
    }
    Set<Text> assumptions = new LinkedHashSet<>();
    for (SubjectResult calculation : subject.getCalculations()) {
      assumptions.addAll(ResultText.ASSUMPTIONS.allOf(calculation));
      ResultText.ASSUMPTIONS.setAll(calculation, List.of());
      ResultText.WARNINGS.setAll(calculation, List.of());
      calculation.getReservations().clear();
    }
    ResultText.ASSUMPTIONS.addAll(subject, assumptions);
    hoistCommonWarnings();
    placeReservations();
  }

  private static Position stated(Entry entry) {
    Row row = entry.row();
    Position position = ResultsFactory.eINSTANCE.createPosition();
    position.setName(row.name());
    position.setRow(row.number());
    position.setFacing(row.facings().stream().map(Facing::label).collect(Collectors.joining(", ")));
    if (row.problems().isEmpty()) {
      position.setGlazing(entry.variant().glazing().getName());
      position.setWidth(entry.variant().width());
      position.setHeight(entry.variant().height());
    } else {
      row.glazing().ifPresent(glazing -> position.setGlazing(glazing.getName()));
      row.width().ifPresent(position::setWidth);
      row.height().ifPresent(position::setHeight);
    }
    if (!entry.problems().isEmpty()) {
      ResultText.POSITION_PROBLEM.set(position, Series.Kind.SPACED.of(entry.problems()));
    }
    return position;
  }

  private void answer(Position position, Entry entry, Answer answer) {
    if (answer.result().isEmpty()) {
      ResultText.POSITION_PROBLEM.set(position, entry.row().at(answer.problem()));
      return;
    }
    SubjectResult result = answer.result().get();
    if (result.eContainer() == null) {
      result.setTitle(null); // It names a size, and several sizes may share the result.
      subject.getCalculations().add(result);
      facings.put(
          result,
          result.getCases().stream()
              .map(CaseResult::getFacing)
              .distinct()
              .collect(Collectors.joining(", ")));
    }
    position.setResult(result);
    position.setFacing(facings.get(result));
    Set<Text> warnings = new LinkedHashSet<>(entry.warnings());
    warnings.addAll(ResultText.WARNINGS.allOf(result));
    ResultText.POSITION_WARNINGS.setAll(position, warnings);
    Set<Reservation> own = new LinkedHashSet<>(entry.reservations());
    own.addAll(Reservations.plain(result.getReservations()));
    reservations.put(position, own);
  }

  /** Those of every calculated position go to the check, the others to their positions. */
  private void placeReservations() {
    Set<Reservation> common = new LinkedHashSet<>();
    reservations.values().stream().findFirst().ifPresent(common::addAll);
    reservations.values().forEach(common::retainAll);
    subject.getReservations().addAll(Reservations.stored(common));
    reservations.forEach(
        (position, own) -> {
          own.removeAll(common);
          position.getReservations().addAll(Reservations.stored(own));
        });
  }

  private void hoistCommonWarnings() {
    List<Position> calculated =
        subject.getPositions().stream().filter(position -> position.getResult() != null).toList();
    if (!calculated.isEmpty()) {
      Set<Text> common = new LinkedHashSet<>(ResultText.POSITION_WARNINGS.allOf(calculated.get(0)));
      calculated.forEach(
          position -> common.retainAll(ResultText.POSITION_WARNINGS.allOf(position)));
      for (Position position : calculated) {
        List<Text> own = ResultText.POSITION_WARNINGS.allOf(position);
        own.removeAll(common);
        ResultText.POSITION_WARNINGS.setAll(position, own);
      }
      ResultText.WARNINGS.addAll(subject, common);
    }
  }
}
