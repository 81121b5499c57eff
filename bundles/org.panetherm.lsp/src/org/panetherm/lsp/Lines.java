package org.panetherm.lsp;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.panetherm.ide.Span;

/** Converts between offsets and the protocol's positions. Both count UTF-16 units. */
final class Lines {
  private static final Pattern BREAK = Pattern.compile("\r\n?|\n");

  private final String text;
  private final int[] starts;

  Lines(String text) {
    this.text = text;
    starts =
        IntStream.concat(
                IntStream.of(0), BREAK.matcher(text).results().mapToInt(found -> found.end()))
            .toArray();
  }

  /** A position beyond its line means the line's end. */
  int offset(Position position) {
    int line = Math.max(0, position.getLine());
    return line >= starts.length
        ? text.length()
        : starts[line] + Math.max(0, Math.min(position.getCharacter(), length(line)));
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, Math.min(offset - starts[line], length(line)));
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  /** Without its line break. */
  int length(int line) {
    if (line + 1 == starts.length) {
      return text.length() - starts[line];
    }
    int length = starts[line + 1] - starts[line] - 1;
    return length > 0 && text.startsWith("\r\n", starts[line] + length - 1) ? length - 1 : length;
  }

  /** What begins a new line that is indented as this one is. */
  String breakAfter(int line) {
    String own = text.substring(starts[line], starts[line] + length(line));
    return (text.contains("\r\n") ? "\r\n" : "\n")
        + own.substring(0, own.length() - own.stripLeading().length());
  }
}
