package org.panetherm.report;

import java.util.List;

/** A piece of a text before it is broken into lines, so that a document can typeset it. */
public sealed interface Passage {
  /** Opens a whole text. */
  record Title(String text) implements Passage {}

  /** Opens a part of a text. */
  record Heading(String text) implements Passage {}

  /** Running text. */
  record Paragraph(String text) implements Passage {}

  /** A list. */
  record Bullets(List<String> items, boolean numbered) implements Passage {
    public Bullets(List<String> items) {
      this(items, false);
    }
  }

  /** A table, from left to right. */
  record Columns(List<Column> columns) implements Passage {}

  /** A heading, which may have several lines, and the cells beneath it. */
  record Column(String heading, List<String> cells, boolean numeric) {}
}
