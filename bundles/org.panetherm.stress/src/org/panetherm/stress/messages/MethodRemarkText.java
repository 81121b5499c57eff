package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** The assumptions and warnings of the methods for windows. */
public enum MethodRemarkText implements Key {
  EDGE_TOO_SHORT,
  SINGLE_PANE
}
