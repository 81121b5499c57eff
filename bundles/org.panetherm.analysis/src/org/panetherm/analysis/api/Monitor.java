package org.panetherm.analysis.api;

/** Follows one call, and can stop it. It is called from any thread, but from one at a time. */
@FunctionalInterface
public interface Monitor {
  /** Hears the share of the work that is done, which rises from 0 to 1. */
  void progressed(double done);

  /**
   * Is asked often. True ends the call with a {@link java.util.concurrent.CancellationException}.
   */
  default boolean isCancelled() {
    return false;
  }
}
