package org.panetherm.ide;

import java.util.List;

/** A quick fix. */
public record Fix(String title, List<Edit> edits) {
  public Fix {
    edits = List.copyOf(edits);
  }
}
