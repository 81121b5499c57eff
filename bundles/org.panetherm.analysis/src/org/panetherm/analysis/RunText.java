package org.panetherm.analysis;

import org.panetherm.text.Key;

/** What a run says of a file, or of many positions at once. */
enum RunText implements Key {
  NO_MODULE_TO_DECLARE,
  AND_MORE,
  AT_POSITIONS,
  MORE_MESSAGES
}
