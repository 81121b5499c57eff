package org.panetherm.analysis.schedule;

import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.Check;

/** Refuses a schedule that cannot be used at all. A mistake in a row leaves its check sound. */
public final class ScheduleValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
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
}
