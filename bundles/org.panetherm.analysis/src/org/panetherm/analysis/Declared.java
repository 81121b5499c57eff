package org.panetherm.analysis;

import java.util.List;
import org.panetherm.dsl.Finding;
import org.panetherm.stress.declaration.Declaration;

/** The declarations of all modules that could be calculated, and the messages. */
public record Declared(List<Declaration> declarations, List<Finding> findings) {
  public Declared {
    declarations = List.copyOf(declarations);
    findings = List.copyOf(findings);
  }
}
