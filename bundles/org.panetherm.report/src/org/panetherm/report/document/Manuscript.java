package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Numbers;
import org.panetherm.report.drawing.Drawing;
import org.panetherm.report.drawing.Shape;
import org.panetherm.report.drawing.Svg;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Message;
import org.panetherm.text.Plain;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/**
 * The blocks of a document in their order. It numbers chapters, tables and figures, and puts into
 * its language whatever {@link Text#of} takes.
 */
final class Manuscript {
  /** Of a figure, in pixels. Over the width of the page, its lettering is about 8 pt. */
  static final int WIDTH = 760;

  /** In mm, as in the style sheet. */
  private static final double PRINTED_WIDTH = 170;

  final Locale language;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Block.Heading> chapters = new ArrayList<>();
  private int sections;
  private int tables;
  private int figures;

  private enum ManuscriptText implements Key {
    MINUS,
    UNBROKEN,
    CONTENTS,
    TABLE,
    FIGURE
  }

  Manuscript(Locale language) {
    this.language = language;
  }

  String say(Object words) {
    return typeset(Phrases.of(words)).in(language);
  }

  /** Sets true minus signs, and keeps a figure on one line with its unit. Names stay as typed. */
  private static Text typeset(Text text) {
    if (text instanceof Figure figure && figure.number().signum() < 0) {
      return ManuscriptText.MINUS.of(new Figure(figure.number().negate()));
    } else if (text instanceof Message message) {
      return new Message(
          message.key(), message.arguments().stream().map(Manuscript::typeset).toList());
    } else if (text instanceof Series series) {
      List<Text> items = series.items();
      return series.kind() == Series.Kind.SPACED
              && items.size() == 2
              && items.get(0) instanceof Figure
              && items.get(1) instanceof Plain unit
          ? ManuscriptText.UNBROKEN.of(typeset(items.get(0)), unit.words().replace(' ', '\u00a0'))
          : new Series(series.kind(), items.stream().map(Manuscript::typeset).toList());
    }
    return text;
  }

  /** Words that stay on one line. */
  String unbroken(Text words) {
    return say(words).replace(' ', '\u00a0');
  }

  /** The heading over a part's stresses. */
  Text stressOf(ResultPart part) {
    return Phrases.lines(unbroken(part.text().capitalised()), "MPa");
  }

  void chapter(Object title) {
    chapter(title, "");
  }

  void chapter(Object title, String style) {
    var heading = new Block.Heading(2, Integer.toString(chapters.size() + 1), say(title), style);
    chapters.add(heading);
    sections = 0;
    add(heading);
  }

  void section(Object title) {
    sections++;
    add(new Block.Heading(3, chapters.size() + "." + sections, say(title), ""));
  }

  /** A list under its heading, unless it is empty. */
  void section(Key title, List<Text> items, String style) {
    if (!items.isEmpty()) {
      section(title);
      bullets(items.stream().distinct().toList(), style);
    }
  }

  /** Lists all chapters, also those that are still to come. */
  void contents() {
    add(new Block.Contents(say(ManuscriptText.CONTENTS), chapters));
  }

  void paragraph(Object text) {
    boolean opening = !blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Block.Heading;
    paragraph(say(text), opening ? "opening" : "");
  }

  void note(Object text) {
    paragraph(say(text), "note");
  }

  private void paragraph(String text, String style) {
    if (!text.isEmpty()) {
      add(new Block.Paragraph(text, style));
    }
  }

  void bullets(List<?> items, String style) {
    if (!items.isEmpty()) {
      add(new Block.Bullets(items.stream().map(this::say).toList(), style));
    }
  }

  void banner(Object headline, Object text, String style) {
    add(new Block.Banner(say(headline), say(text), style));
  }

  void remarks(SubjectResult subject) {
    section(HeadingText.WARNINGS, ResultText.WARNINGS.allOf(subject), "warnings");
    section(HeadingText.ASSUMPTIONS, ResultText.ASSUMPTIONS.allOf(subject), "");
  }

  <T> Grid<T> grid(List<T> rows) {
    return new Grid<>(this, rows);
  }

  void table(Object caption, Grid<?> grid) {
    if (!grid.isEmpty()) {
      add(grid.table(say(ManuscriptText.TABLE.of(++tables, caption)), ""));
    }
  }

  /** A table without a number or a caption. */
  void plain(Grid<?> grid, String style) {
    if (!grid.isEmpty()) {
      add(grid.table("", style));
    }
  }

  /** Names and their values. A fact without a value is left out. */
  void facts(String style, List<Map.Entry<Key, Object>> facts) {
    var given = facts.stream().filter(fact -> !say(fact.getValue()).isBlank()).toList();
    plain(grid(given).column("", "name", Map.Entry::getKey).text("", Map.Entry::getValue), style);
  }

  /** Leaves out a drawing of words alone: those ask the workbench's user to select something. */
  void figure(Object caption, Drawing drawing) {
    if (!drawing.shapes().stream().allMatch(Shape.Label.class::isInstance)) {
      add(new Block.Figure(sized(drawing), say(ManuscriptText.FIGURE.of(++figures, caption))));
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
