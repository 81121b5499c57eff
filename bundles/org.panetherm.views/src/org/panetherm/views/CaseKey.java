package org.panetherm.views;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names a case, so that it can be found again after a recalculation. */
record CaseKey(String check, String method, String facing, String situation) {
  /** Such as "3D transient, S, cold". */
  String describe() {
    return Stream.of(method, facing, situation)
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
