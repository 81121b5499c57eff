package org.panetherm.analysis.schedule;

import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.ColumnTitle;

/** Refuses a schedule that cannot be used at all. A mistake in a row leaves its check sound. */
public final class ScheduleValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof ColumnTitle title && title.eContainer() instanceof Check owner) {
      validate(title, owner, findings);
    }
    if (!(element instanceof Check check) || check.getSchedule() == null) {
      return;
    }
    if (check.getModule() != null) {
      findings.error(
          Place.of(check.getSchedule()), Codes.CONFLICT, ScheduleErrorText.OF_A_MODULE.of());
    } else {
      Schedule.of(check)
          .failure()
          .ifPresent(
              reason -> findings.error(Place.of(check.getSchedule()), Codes.SCHEDULE, reason));
    }
  }

  private static void validate(ColumnTitle title, Check check, Findings findings) {
    if (check.getSchedule() == null) {
      findings.warning(Place.of(title), Codes.SCHEDULE, ScheduleRemarkText.NOTHING_TO_IGNORE.of());
      return;
    }
    Schedule schedule = Schedule.of(check);
    if (schedule.failure().isEmpty() && !schedule.ignores(title.getText())) {
      findings.warning(
          Place.of(title),
          Codes.SCHEDULE,
          ScheduleRemarkText.NO_SUCH_COLUMN.of(
              Words.quoted(title.getText()),
              Words.suggestionText(title.getText(), schedule.titles())));
    }
  }
}
