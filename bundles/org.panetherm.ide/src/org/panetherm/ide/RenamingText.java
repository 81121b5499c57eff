package org.panetherm.ide;

import org.panetherm.text.Key;

/** Why a name cannot be changed. */
enum RenamingText implements Key {
  NO_NAME_HERE,
  NOT_FOUND,
  DEFINED_TWICE,
  OF_LIBRARY,
  TAKEN_BY_LIBRARY,
  FORBIDDEN_SIGN,
  FILE_UNREADABLE,
  HIDDEN_USE,
  AMBIGUOUS,
  PERHAPS_TAKEN,
  TAKEN
}
