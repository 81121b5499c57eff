package org.panetherm.ide;

import org.panetherm.text.Key;

/** What the language server and the builder say of their own work. */
public enum EditorText implements Key {
  IN_OTHER_FILE,
  CHECK_IS_IN,
  PENDING,
  NOT_STORED,
  BUILD_OUT_OF_MEMORY,
  BUILD_DEFECT,
  SERVER_OUT_OF_MEMORY,
  SERVER_DEFECT,
  MESSAGE_TOO_LARGE,
  ADVICE_READY,
  ADVICE_OUTDATED,
  ADVICE_FAILED
}
