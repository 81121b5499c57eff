package org.panetherm.lsp;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.ide.EditorText;
import org.panetherm.text.ExplainedIoException;

/**
 * Cuts the client's bytes into messages. Unlike LSP4J's reader, it bounds their size and gets over
 * a faulty header.
 */
final class Frames {
  /** Room for a text far beyond the limit of a file, so that it still gets its diagnostic. */
  static final int MOST_MEGABYTES = 64;

  private static final int LONGEST_HEADER = 1000;

  /** It need not begin its line, which after a faulty header holds the rest of that message. */
  private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length: *(\\d{1,18}) *$");

  /** A message that was passed over. The next can still be read. */
  static final class OversizedException extends ExplainedIoException {
    private static final long serialVersionUID = 1L;

    OversizedException() {
      super(EditorText.MESSAGE_TOO_LARGE.of(MOST_MEGABYTES));
    }
  }

  private final InputStream in;

  Frames(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /**
   * The content of the next message.
   *
   * @throws EOFException when the input has ended
   */
  String next() throws IOException {
    long length = -1;
    for (String line = line(); !line.isEmpty() || length < 0; line = line()) {
      Matcher header = LENGTH.matcher(line);
      if (header.find()) {
        length = Long.parseLong(header.group(1));
      }
    }
    if (length > MOST_MEGABYTES << 20) {
      for (long left = length; left > 0; left--) {
        read();
      }
      throw new OversizedException();
    }
    byte[] content = in.readNBytes((int) length);
    if (content.length < length) {
      throw new EOFException();
    }
    return new String(content, StandardCharsets.UTF_8);
  }

  private String line() throws IOException {
    var line = new StringBuilder();
    for (int letter = read(); letter != '\n'; letter = read()) {
      line.append((char) letter);
      if (line.length() > 2 * LONGEST_HEADER) {
        line.delete(0, LONGEST_HEADER);
      }
    }
    return line.toString().strip();
  }

  private int read() throws IOException {
    int next = in.read();
    if (next < 0) {
      throw new EOFException();
    }
    return next;
  }
}
