package org.panetherm.evidence.fuzz;

import java.io.IOException;
import java.util.function.Function;

/**
 * A reader, and how its inputs are made.
 *
 * @param perMille its share of a run; cheap readers have more
 */
record Target(String name, int perMille, Function<Mutations, byte[]> inputs, Reader reader) {
  /** It may refuse as the product does. Whatever else it throws is a defect. */
  @FunctionalInterface
  interface Reader {
    /** Returns whether the input was free of errors. */
    boolean read(byte[] input) throws IOException;
  }
}
