package org.panetherm.report.document;

import java.util.stream.IntStream;
import org.panetherm.report.DeclarationText;
import org.panetherm.report.Passage;
import org.panetherm.stress.declaration.Declaration;
import org.panetherm.text.Key;

/** A module's declaration of performance, in the same words as {@code panetherm declare}. */
record DeclarationChapter(Manuscript text, Declaration declaration) {
  /** Up to so many letters, such as a place or a coefficient with its unit, stay on one line. */
  private static final int UNBROKEN = 20;

  private enum ModuleChapterText implements Key {
    TITLE
  }

  void write() {
    DeclarationText.passages(declaration, text.language).forEach(this::typeset);
  }

  private static boolean isShort(Passage.Column column) {
    return column.cells().stream().allMatch(cell -> cell.length() <= UNBROKEN);
  }

  private void typeset(Passage passage) {

    if (passage instanceof Passage.Title) {
      text.chapter(ModuleChapterText.TITLE.of(declaration.name()), "new-page");
    } else if (passage instanceof Passage.Heading heading) {
      text.section(heading.text());
    } else if (passage instanceof Passage.Paragraph paragraph) {
      text.paragraph(paragraph.text());
    } else if (passage instanceof Passage.Bullets bullets) {
      text.bullets(bullets.items(), bullets.numbered() ? "steps" : "");
    } else if (passage instanceof Passage.Columns table && !table.columns().isEmpty()) {
      var grid =
          text.grid(IntStream.range(0, table.columns().get(0).cells().size()).boxed().toList());
      for (Passage.Column column : table.columns()) {
        grid.column(
            column.heading(),
            column.numeric() ? "number" : isShort(column) ? "label" : "",
            column.cells()::get);
      }
      text.plain(grid, "");
    }
  }
}
