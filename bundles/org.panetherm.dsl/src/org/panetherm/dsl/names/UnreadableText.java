package org.panetherm.dsl.names;

import org.panetherm.text.Key;

/** Why a file cannot be read. */
public enum UnreadableText implements Key {
  NOT_A_FILE,
  NO_SUCH_FILE,
  ACCESS_DENIED,
  TOO_LARGE,
  TOO_MANY_WORDS,
  TOO_MANY_LINES,
  NO_TEXT,
  MIXED_ENCODINGS,
  ARCHIVE_DAMAGED,
  ARCHIVE_TOO_LARGE,
  ARCHIVE_OF_SEVERAL,
  ARCHIVE_EMPTY,
  INVALID_NAME,
  ADDRESS,
  NAMED_BY_LIBRARY
}
