package org.panetherm.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.ide.Span;

/**
 * A completion's text as it is to be inserted. Offsets count from its start.
 *
 * @param fields by their numbers; those of the same number are edited together
 */
record Snippet(String text, Map<Integer, List<Span>> fields, int caret) {
  private static final Pattern MARK =
      Pattern.compile("\\\\([$}\\\\])|\\$(\\d+)|\\$\\{(\\d+)(?::((?:\\\\.|[^}\\\\])*))?}");

  /**
   * Reads the notation of {@link Proposal#snippet}. Each further line begins with the line break
   * given.
   */
  static Snippet parse(String source, String lineBreak) {
    var text = new StringBuilder();
    Map<Integer, List<Span>> fields = new TreeMap<>();
    Matcher mark = MARK.matcher(source.replace("\n", lineBreak));
    while (mark.find()) {
      mark.appendReplacement(text, "");
      if (mark.group(1) != null) {
        text.append(mark.group(1));
      } else {
        int number = Integer.parseInt(mark.group(2) != null ? mark.group(2) : mark.group(3));
        String value = Objects.toString(mark.group(4), "").replaceAll("\\\\([$}\\\\])", "$1");
        fields
            .computeIfAbsent(number, key -> new ArrayList<>())
            .add(new Span(text.length(), value.length()));
        text.append(value);
      }
    }
    mark.appendTail(text);
    List<Span> last = fields.remove(0);
    return new Snippet(
        text.toString(), fields, last == null ? text.length() : last.get(0).offset());
  }
}
