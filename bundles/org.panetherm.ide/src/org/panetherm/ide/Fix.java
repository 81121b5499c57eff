package org.panetherm.ide;

import java.util.List;
import org.panetherm.text.Text;

/** A quick fix. */
public record Fix(Text title, List<Edit> edits) {

  public Fix {
    edits = List.copyOf(edits);
  }
}
