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

  /** For a part of the work, each unit of which counts for a share of one here. */
  default Progress scaled(double share) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void worked(double cases) {
        whole.worked(share * cases);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }

  /** Ends the calculation with a {@link CancellationException} if it is cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
