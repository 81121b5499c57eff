package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Numbers;
import org.panetherm.report.drawing.Drawing;
import org.panetherm.report.drawing.Shape;
import org.panetherm.report.drawing.Svg;

/** The blocks of a document in their order. It numbers chapters, tables and figures. */
final class Manuscript {
  /** Of a figure, in pixels. Over the width of the page, its lettering is about 8 pt. */
  static final int WIDTH = 760;

  /** In mm, as in the style sheet. */
  private static final double PRINTED_WIDTH = 170;

  final Wording words;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Block.Heading> chapters = new ArrayList<>();
  private int sections;
  private int tables;
  private int figures;

  Manuscript(Wording words) {
    this.words = words;
  }

  void chapter(String title) {
    chapter(title, "");
  }

  void chapterOnNewPage(String title) {
    chapter(title, "new-page");
  }

  private void chapter(String title, String style) {
    var heading = new Block.Heading(2, Integer.toString(chapters.size() + 1), title, style);
    chapters.add(heading);
    sections = 0;
    add(heading);
  }

  void section(String title) {
    sections++;
    add(new Block.Heading(3, chapters.size() + "." + sections, title, ""));
  }

  /** Lists all chapters, also those that are still to come. */
  void contents() {
    add(new Block.Contents(words.say("Contents", "Inhalt"), chapters));
  }

  void paragraph(String text) {
    boolean opening = !blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Block.Heading;
    paragraph(text, opening ? "opening" : "");
  }

  void note(String text) {
    paragraph(text, "note");
  }

  private void paragraph(String text, String style) {
    if (!text.isEmpty()) {
      add(new Block.Paragraph(text, style));
    }
  }

  void bullets(List<String> items, String style) {
    if (!items.isEmpty()) {
      add(new Block.Bullets(items, style));
    }
  }

  /** The warnings and assumptions of a result, each under its heading if there are any. */
  void remarks(SubjectResult subject) {
    sentences(words.say("Warnings", "Warnungen"), subject.getWarnings(), "warnings");
    sentences(words.say("Assumptions", "Annahmen"), subject.getAssumptions(), "");
  }

  void sentences(String title, List<String> english, String style) {
    if (!english.isEmpty()) {
      section(title);
      bullets(english.stream().distinct().map(words::translated).toList(), style);
    }
  }

  void table(String caption, Grid<?> grid) {
    if (!grid.isEmpty()) {
      tables++;
      add(grid.table(words.say("Table %s: %s", "Tabelle %s: %s", tables, caption), ""));
    }
  }

  /** A table without a number or a caption. */
  void plain(Grid<?> grid, String style) {
    if (!grid.isEmpty()) {
      add(grid.table("", style));
    }
  }

  /** Leaves out a drawing of words alone: those ask the workbench's user to select something. */
  void figure(String caption, Drawing drawing) {
    if (!drawing.shapes().stream().allMatch(Shape.Label.class::isInstance)) {
      figures++;
      add(
          new Block.Figure(
              sized(drawing), words.say("Figure %s: %s", "Bild %s: %s", figures, caption)));
    }
  }

  /** The PDF engine does not work out the height from the width. */
  private static String sized(Drawing drawing) {
    String height = Numbers.fixed(PRINTED_WIDTH * drawing.height() / drawing.width(), 1);
    return Svg.of(drawing).replaceFirst("<svg ", "<svg style=\"height: " + height + "mm\" ");
  }

  void add(Block block) {
    blocks.add(block);
  }

  List<Block> blocks() {
    return blocks;
  }
}
