package org.panetherm.diff;

import java.util.List;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Text;

/**
 * What the changes did to one check, glazing or other subject.
 *
 * @param file the file that gave the result, as in {@link Change}
 * @param subjectText such as "Check Study"
 * @param lineTexts its stresses and verdicts, pane by pane
 * @param valueTexts its other values that differ, the most telling first
 * @param reservations why its pass in the new state may not hold
 */
public record Effect(
    String file,
    Text subjectText,
    Standing before,
    Standing after,
    List<Text> lineTexts,
    List<Text> valueTexts,
    List<Reservation> reservations) {

  /** How a subject fares on one side. */
  public enum Standing {
    PASSES,
    FAILS,
    NO_VERDICT,
    /** The side does not have it. */
    ABSENT,
    /** It has no result on a side whose file has errors. */
    NOT_CALCULATED;

    static Standing of(SubjectResult subject) {
      if (fails(subject)) {
        return FAILS;
      }
      boolean judged = subject.getPanes().stream().allMatch(pane -> pane.getVerdict() != null);
      return judged && !subject.getPanes().isEmpty() ? PASSES : NO_VERDICT;
    }
  }

  public Effect {
    lineTexts = List.copyOf(lineTexts);
    valueTexts = List.copyOf(valueTexts);
    reservations = List.copyOf(reservations);
  }

  /** Without reservations. */
  public Effect(
      String file,
      String subject,
      Standing before,
      Standing after,
      List<String> lines,
      List<String> values) {
    this(file, Text.of(subject), before, after, Text.allOf(lines), Text.allOf(values), List.of());
  }

  public String subject() {
    return subjectText.english();
  }

  public List<String> lines() {
    return Text.english(lineTexts);
  }

  public List<String> values() {
    return Text.english(valueTexts);
  }

  boolean passesWithReservations() {
    return after == Standing.PASSES && !reservations.isEmpty();
  }

  public boolean newlyFails() {
    return after == Standing.FAILS && before != Standing.FAILS;
  }

  public boolean isMended() {
    return before == Standing.FAILS && after == Standing.PASSES;
  }

  static boolean fails(SubjectResult subject) {
    return subject.getPanes().stream()
        .anyMatch(pane -> pane.getVerdict() != null && !pane.getVerdict().isPassed());
  }
}
