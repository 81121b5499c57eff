package org.panetherm.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.panetherm.report.console.Words;

/** Writes rows in UTF-8, quoted after RFC 4180, each ended by a line feed. */
public final class CsvWriter {
  /** A German spreadsheet starts a new cell at a semicolon, others at a tab. */
  private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*[-+=@])");

  private static final Pattern NUMBER = Pattern.compile("-[0-9.]*([eE][-+]?[0-9]+)?");

  private final Writer out;

  public CsvWriter(OutputStream out) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }

  /** Writes one row. A null field is empty. */
  public void row(String... fields) throws IOException {
    line(joined(fields));
  }

  static String joined(String... fields) {
    var text = new StringJoiner(",");
    for (String field : fields) {
      text.add(quoted(inert(Words.orEmpty(field))));
    }
    return text.toString();
  }

  /** Writes fields that are {@link #joined} already. */
  void line(String fields) throws IOException {
    out.write(fields);
    out.write('\n');
  }

  public void flush() throws IOException {
    out.flush();
  }

  /** An apostrophe keeps a spreadsheet from taking a user's text for a formula. */
  private static String inert(String field) {
    return NUMBER.matcher(field).matches() ? field : FORMULA.matcher(field).replaceAll("$1'");
  }

  private static String quoted(String field) {
    boolean plain = field.chars().noneMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r');
    return plain ? field : '"' + field.replace("\"", "\"\"") + '"';
  }
}
