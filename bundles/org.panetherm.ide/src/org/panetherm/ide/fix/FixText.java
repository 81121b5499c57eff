package org.panetherm.ide.fix;

import org.panetherm.text.Key;

/** The titles of quick fixes. */
public enum FixText implements Key {
  CHANGE,
  ADD,
  ADD_EXAMPLE,
  ADD_BEFORE,
  ADD_BRACE,
  ADD_BRACES,
  REMOVE_BRACE_BEFORE,
  REMOVE_SIGN,
  REMOVE_THIS,
  REMOVE_EARLIER,
  JOIN,
  ELSEWHERE
}
