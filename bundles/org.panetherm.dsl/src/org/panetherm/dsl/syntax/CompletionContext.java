package org.panetherm.dsl.syntax;

import java.util.List;
import java.util.stream.Stream;

/**
 * What may be written at a place.
 *
 * @param continuations what goes on with the statement before it
 * @param openings what begins a property of the block; none while a statement is unfinished
 * @param block the innermost one that is open
 * @param holder the statement that opened it, or null for the file's
 * @param before the terms of the definition up to the place
 */
public record CompletionContext(
    List<Expected> continuations,
    List<Expected> openings,
    Block block,
    Statement holder,
    List<Term> before) {
  /** Returns the continuations and the openings. */
  public List<Expected> all() {
    return Stream.concat(continuations.stream(), openings.stream()).toList();
  }
}
