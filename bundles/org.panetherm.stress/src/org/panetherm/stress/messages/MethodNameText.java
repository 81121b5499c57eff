package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** The names of our methods and of their accuracies. */
public enum MethodNameText implements Key {
  STEADY,
  TRANSIENT,
  NF_SIMPLIFIED,
  NF_STEADY,
  DRAFT,
  NORMAL,
  FINE
}
