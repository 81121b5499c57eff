package org.panetherm.ide;

import java.util.List;

/** What to show over a stretch of text, as plain sentences. */
public record Hover(Span span, String title, List<String> paragraphs) {
  public Hover {
    paragraphs = List.copyOf(paragraphs);
  }
}
