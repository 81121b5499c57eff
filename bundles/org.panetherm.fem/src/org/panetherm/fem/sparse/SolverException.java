package org.panetherm.fem.sparse;

import org.panetherm.text.ExplainedException;
import org.panetherm.text.Text;

/** A system cannot be solved: it is singular, too large for the memory, or does not converge. */
public final class SolverException extends ExplainedException {
  private static final long serialVersionUID = 1;

  public SolverException(Text text) {
    super(text);
  }
}
