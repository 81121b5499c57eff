package org.panetherm.fem.sparse;

/** A system cannot be solved: it is singular, too large for the memory, or does not converge. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SolverException(String message) {
    super(message);
  }
}
