package org.panetherm.analysis;

import java.util.List;
import org.panetherm.dsl.Finding;

/** A formatted file, in its own encoding. With findings, the file is to be left as it is. */
public record Formatted(byte[] content, boolean changed, List<Finding> findings) {
  public Formatted {
    findings = List.copyOf(findings);
  }
}
