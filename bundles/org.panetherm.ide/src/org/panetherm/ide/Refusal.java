package org.panetherm.ide;

/** Says in a sentence for the user why something cannot be done. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  Refusal(String sentence) {
    super(sentence);
  }
}
