package org.panetherm.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.panetherm.report.console.Table;
import org.panetherm.report.console.Words;
import org.panetherm.text.Text;

/** Plain text of at most 100 columns, in one language. */
public final class Page {
  static final int WIDTH = 100;

  /**
   * @noreference
   */
  public static final String INDENT = "  ";

  private final Locale language;
  private final StringBuilder text = new StringBuilder();
  private final List<Passage> passages = new ArrayList<>();
  private boolean gapPending;

  public Page() {
    this(Locale.ENGLISH);
  }

  public Page(Locale language) {
    this.language = language;
  }

  /**
   * Leaves one empty line before whatever comes next.
   *
   * @noreference
   */
  public Page gap() {
    gapPending = !text.isEmpty();
    return this;
  }

  public Page heading(Text heading) {
    return heading(heading.in(language));
  }

  public Page heading(String heading) {
    passages.add(new Passage.Heading(heading));
    return gap().wrapped("", "", heading);
  }

  public Page title(Text title) {
    return title(title.in(language));
  }

  /** A heading with a rule beneath it. */
  public Page title(String title) {
    passages.add(new Passage.Title(title));
    return gap().wrapped("", "", title).line("=".repeat(Math.min(WIDTH, Words.width(title))));
  }

  public Page paragraph(Text paragraph) {
    return paragraph(paragraph.in(language));
  }

  /** An indented paragraph, or nothing where there is no text. */
  public Page paragraph(String paragraph) {
    if (paragraph == null || paragraph.isEmpty()) {
      return this;
    }
    passages.add(new Passage.Paragraph(paragraph));
    return wrapped(INDENT, INDENT, paragraph);
  }

  public Page bullets(Collection<? extends Text> items) {
    return bullets(items.stream().map(item -> item.in(language)).toList());
  }

  public Page bullets(List<String> items) {
    passages.add(new Passage.Bullets(items));
    items.forEach(item -> wrapped(INDENT + "- ", INDENT + "  ", item));
    return this;
  }

  /**
   * A numbered list.
   *
   * @noreference
   */
  public Page steps(List<?> items) {
    List<String> steps = items.stream().map(item -> Text.of(item).in(language)).toList();
    passages.add(new Passage.Bullets(steps, true));
    for (int i = 0; i < steps.size(); i++) {
      wrapped(INDENT + (i + 1) + ". ", INDENT + "   ", steps.get(i));
    }
    return this;
  }

  public Page wrapped(String first, String rest, Text paragraph) {
    return wrapped(first, rest, paragraph.in(language));
  }

  /**
   * Wraps a text behind one prefix for its first line and another for the rest. It is no passage.
   */
  public Page wrapped(String first, String rest, String paragraph) {
    String prefix = first;
    for (String line : Words.wrap(paragraph, WIDTH - Math.max(first.length(), rest.length()))) {
      line(prefix + line);
      prefix = rest;
    }
    return this;
  }

  /**
   * @noreference
   */
  public Page table(Table table) {
    passages.add(table.passage(language));
    table.lines(WIDTH - INDENT.length(), language).forEach(line -> line(INDENT + line));
    return gap();
  }

  /** Its headings, paragraphs, lists and tables, for a document that typesets them. */
  List<Passage> passages() {
    return List.copyOf(passages);
  }

  /**
   * @noreference
   */
  public void writeTo(OutputStream out) throws IOException {
    out.write(text.toString().getBytes(UTF_8));
    out.flush();
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private Page line(String line) {
    text.append(gapPending ? "\n" : "").append(line.stripTrailing()).append('\n');
    gapPending = false;
    return this;
  }
}
