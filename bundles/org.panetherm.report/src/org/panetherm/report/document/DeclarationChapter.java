package org.panetherm.report.document;

import java.util.stream.IntStream;
import org.panetherm.report.DeclarationText;
import org.panetherm.report.Passage;
import org.panetherm.stress.declaration.Declaration;

/** A module's declaration of performance, in the same words as {@code panetherm declare}. */
record DeclarationChapter(Manuscript text, Declaration declaration) {
  /** Up to so many letters, such as a place or a coefficient with its unit, stay on one line. */
  private static final int UNBROKEN = 20;

  void write() {
    DeclarationText.passages(declaration).forEach(this::typeset);
  }

  private static boolean isShort(Passage.Column column) {
    return column.cells().stream().allMatch(cell -> cell.length() <= UNBROKEN);
  }

  private void typeset(Passage passage) {
    Wording words = text.words;
    if (passage instanceof Passage.Title) {
      text.chapterOnNewPage(
          words.say(
              "Module %s: declaration of performance under partial shade",
              "Modul %s: Leistungserklärung bei Teilverschattung", declaration.name()));
    } else if (passage instanceof Passage.Heading heading) {
      text.section(words.translated(heading.text()));
    } else if (passage instanceof Passage.Paragraph paragraph) {
      text.paragraph(words.translated(paragraph.text()));
    } else if (passage instanceof Passage.Bullets bullets) {
      text.bullets(
          bullets.items().stream().map(words::translated).toList(),
          bullets.numbered() ? "steps" : "");
    } else if (passage instanceof Passage.Columns table && !table.columns().isEmpty()) {
      var grid =
          new Grid<>(IntStream.range(0, table.columns().get(0).cells().size()).boxed().toList());
      for (Passage.Column column : table.columns()) {
        grid.column(
            words.translated(column.heading()).strip(),
            column.numeric() ? "number" : isShort(column) ? "label" : "",
            row -> words.translated(column.cells().get(row)),
            row -> "");
      }
      text.plain(grid, "");
    }
  }
}
