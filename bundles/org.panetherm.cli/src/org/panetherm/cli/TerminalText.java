package org.panetherm.cli;

import org.panetherm.text.Key;

/** What the commands say beside their results. */
enum TerminalText implements Key {
  PROGRESS,
  MORE_ERRORS,
  OUT_OF_MEMORY,
  DEFECT,
  DEFECT_WITH_DETAIL,
  PERMISSION_DENIED,
  DOES_NOT_EXIST,
  BUILT_IN,
  PLUGIN_FROM,
  REFUSED,
  UNWRITABLE,
  WRITTEN_INCOMPLETE,
  WRITTEN_FAILED,
  WRITTEN_RESERVED,
  WRITTEN,
  NOT_CHECKED,
  NO_FILES,
  UNREADABLE,
  CSV_HOLDS_TABLE
}
