package org.panetherm.analysis.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The values of one method for one facing and situation. */
public sealed interface CaseResult permits Copies.OfCase {
  /** Such as "1D steady". */
  String method();

  /** Such as "S"; empty for a climate without a facing. */
  Optional<String> facing();

  /** Such as "cold". */
  String situation();

  List<CaseValue> values();

  /** The value of a quantity for a part, if the method gives it. */
  Optional<CaseValue> value(String part, String quantity);

  /** The date and time of a part's highest edge stress; empty without a weather file. */
  Optional<WorstMoment> worstMoment(String part);

  /** The sum of the sun on the glass over a weather file; empty without one. */
  OptionalDouble irradiationKWhPerSquareMetre();

  /** How long a part's edge stress exceeds the check's 'hours above'; empty if it names none. */
  OptionalDouble hoursAbove(String part);
}
