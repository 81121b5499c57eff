package org.panetherm.dsl.validation;

import org.panetherm.text.Key;

/** The pieces of advice that many findings share. */
public enum WordsText implements Key {
  DID_YOU_MEAN,
  WRITE,
  PLUGIN_HINT
}
