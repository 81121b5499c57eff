package org.panetherm.evidence.benchmark;

/** A time that was measured, and the one that it must stay below, both in s. */
record Target(String what, double seconds, double limit) {
  boolean isMet() {
    return seconds < limit;
  }
}
