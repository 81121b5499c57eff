package org.panetherm.ide;

import java.util.List;
import org.panetherm.text.Text;

/** What to show over a stretch of text, as plain sentences. */
public record Hover(Span span, Text title, List<Text> paragraphs) {
  public Hover {
    paragraphs = List.copyOf(paragraphs);
  }
}
