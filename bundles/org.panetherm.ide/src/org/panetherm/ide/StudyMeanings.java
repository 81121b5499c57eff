package org.panetherm.ide;

import static org.panetherm.ide.Meaning.of;

import java.util.List;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The words of a study. */
final class StudyMeanings {
  static final List<Meaning> ROWS =
      List.of(
          of(
              Literals.GLAZ_FILE,
              "study",
              "A check, calculated for every combination of the values of some of its inputs."),
          of(Literals.STUDY, "check", "The check whose inputs are varied.").required(),
          of(
                  Literals.STUDY,
                  "vary",
                  "An input, named by the words that lead to it, as in 'pane 1 absorptance'. Then 'over' and a list, or 'from', 'to' and 'step'.")
              .required(),
          of(
              Literals.STUDY,
              "find threshold",
              "Finds the values at which the verdict turns, along the first range."),
          of(
                  Literals.STUDY,
                  "fit regression",
                  "Fits each pane's stress as a linear function of the varied quantities.")
              .from("Thermobruch report, equation 7-1"));

  private StudyMeanings() {}
}
