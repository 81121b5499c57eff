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
          Place.of(check.getSchedule()),
          Codes.CONFLICT,
          "A schedule lists windows, and this check is of a module. Write one check for each module.");
    } else {
      Schedule.of(check)
          .failure()
          .ifPresent(
              reason -> findings.error(Place.of(check.getSchedule()), Codes.SCHEDULE, reason));
    }
  }

  private static void validate(ColumnTitle title, Check check, Findings findings) {
    if (check.getSchedule() == null) {
      findings.warning(
          Place.of(title),
          Codes.SCHEDULE,
          "This check has no schedule, so it has no columns to ignore.");
      return;
    }
    Schedule schedule = Schedule.of(check);
    if (schedule.failure().isEmpty() && !schedule.ignores(title.getText())) {
      findings.warning(
          Place.of(title),
          Codes.SCHEDULE,
          "The schedule has no column %s. %s"
              .formatted(
                  Words.quoted(title.getText()),
                  Words.suggestion(title.getText(), schedule.titles())));
    }
  }
}
