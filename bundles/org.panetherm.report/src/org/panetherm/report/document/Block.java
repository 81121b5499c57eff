package org.panetherm.report.document;

import java.util.List;

/** What a document is made of. The template has a section for each kind, and escapes all text. */
sealed interface Block {
  /** Of level 2 for a chapter, and 3 for a part of it. */
  record Heading(int level, String number, String text, String style) implements Block {}

  record Paragraph(String text, String style) implements Block {}

  record Bullets(List<String> items, String style) implements Block {}

  /** A framed statement that nobody should miss. */
  record Banner(String headline, String text, String style) implements Block {}

  record Table(String caption, List<Cell> head, List<Row> rows, String style) implements Block {}

  /** The markup comes from {@code Svg}, which has escaped its text. */
  record Figure(String svg, String caption) implements Block {}

  record Contents(String title, List<Heading> chapters) implements Block {}

  /** Opens or closes a run of blocks that stay on one page. */
  record Together(boolean opens) implements Block {}

  record Signatures(List<Signature> fields, String date, String signature) implements Block {}

  record Signature(String role, String name) {}

  record Row(List<Cell> cells, String style) {}

  record Cell(String text, String style) {}
}
