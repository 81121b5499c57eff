package org.panetherm.analysis;

import org.panetherm.text.Key;

/** Says which variants a finding concerns. */
enum StudiesText implements Key {
  IN_ALL,
  IN_ONE,
  IN_SOME
}
