package org.panetherm.stress;

import java.util.concurrent.CancellationException;

/** Hears how far a calculation is, and can stop it. A method may call it from several threads. */
public interface Progress {
  /** Ignores the progress and never cancels. */
  Progress NONE =
      new Progress() {
        @Override
        public void worked(double cases) {
          // nobody listens
        }

        @Override
        public boolean isCancelled() {
          return false;
        }
      };

  /** More work is done, counted in load cases or parts of one. */
  void worked(double cases);

  boolean isCancelled();

  /** Ends the calculation with a {@link CancellationException} if it is cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
