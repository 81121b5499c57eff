package org.panetherm.fem.sparse;

import org.panetherm.text.Key;

/** Why a system cannot be solved. */
public enum SolverErrorText implements Key {
  SINGULAR,
  REDUCED_SINGULAR,
  NOT_CONVERGED,
  TOO_MANY_UNKNOWNS,
  TOO_MANY_CELLS,
  OUT_OF_MEMORY
}
