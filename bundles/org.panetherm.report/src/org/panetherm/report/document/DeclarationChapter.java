package org.panetherm.report.document;

import java.util.stream.IntStream;
import org.panetherm.report.DeclarationText;
import org.panetherm.report.Passage;
import org.panetherm.stress.declaration.Declaration;

/** A module's declaration of performance, in the same words as {@code panetherm declare}. */
record DeclarationChapter(Manuscript text, Declaration declaration) {
  void write() {
    DeclarationText.passages(declaration).forEach(this::typeset);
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
      text.bullets(bullets.items().stream().map(words::translated).toList(), "");
    } else if (passage instanceof Passage.Columns table && !table.columns().isEmpty()) {
      var grid =
          new Grid<>(IntStream.range(0, table.columns().get(0).cells().size()).boxed().toList());
      for (Passage.Column column : table.columns()) {
        grid.column(
            words.translated(column.heading()).strip(),
            column.numeric() ? "number" : "",
            row -> words.translated(column.cells().get(row)),
            row -> "");
      }
      text.plain(grid, "");
    }
  }
}
