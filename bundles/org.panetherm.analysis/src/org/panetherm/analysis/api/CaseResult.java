package org.panetherm.analysis.api;

import java.util.List;
import java.util.Optional;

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
}
