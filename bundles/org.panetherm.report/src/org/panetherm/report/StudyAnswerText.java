package org.panetherm.report;

import org.panetherm.text.Key;

/**
 * The table and the answers of a study.
 *
 * @noreference
 */
public enum StudyAnswerText implements Key {
  RANGE,
  NO_VERDICT,
  ALL_PASS,
  ALL_FAIL,
  TURNS_ONCE,
  TURNS,
  WITH_RESERVATIONS,
  NOTHING_KNOWN,
  EQUATION,
  CONSTANT_STRESS,
  PASSES_UP_TO,
  PASSES_FROM,
  HELD,
  TITLE,
  RESERVATIONS,
  RESERVATION,
  THRESHOLD,
  REGRESSION,
  NOTES,
  STRESS,
  UTILISATION,
  GOVERNING,
  VERDICT,
  PASSES_RESERVED,
  PASSES,
  FAILS,
  NOT_CALCULATED
}
