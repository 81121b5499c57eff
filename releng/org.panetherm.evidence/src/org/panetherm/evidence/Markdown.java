package org.panetherm.evidence;

import java.util.Collections;
import java.util.List;

/** Writes Markdown tables. */
public final class Markdown {
  private Markdown() {}

  /** A table with its final line end. */
  public static String table(List<String> header, List<List<String>> rows) {
    var text = new StringBuilder(row(header));
    text.append(row(Collections.nCopies(header.size(), "---")));
    rows.forEach(cells -> text.append(row(cells)));
    return text.toString();
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
