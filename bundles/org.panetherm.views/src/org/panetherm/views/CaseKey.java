package org.panetherm.views;

import java.util.List;
import org.panetherm.text.Text;

/** Names a case, so that it can be found again after a recalculation. */
record CaseKey(String check, Text method, Text facing, Text situation) {
  /** Such as "3D transient, S, cold". */
  Text describe() {
    return Text.of(List.of(method, facing, situation));
  }
}
