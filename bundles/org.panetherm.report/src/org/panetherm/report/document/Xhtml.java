package org.panetherm.report.document;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Fills the template. The result is both HTML for a browser and XML for the PDF engine. */
final class Xhtml {
  /** What stands around the blocks. The texts of the page's margins are strings of CSS. */
  record Frame(
      String language,
      String title,
      String author,
      String header,
      String alert,
      String footer,
      String page,
      String of) {}

  private record Context(Frame frame, String style, List<Map<String, Block>> blocks) {}

  private Xhtml() {}

  static String of(Frame frame, List<Block> blocks) {
    String style =
        Mustache.compiler()
            .withEscaper(Xhtml::cssString)
            .compile(resource("report.css"))
            .execute(frame);
    List<Map<String, Block>> byKind =
        blocks.stream().map(block -> Map.of(block.getClass().getSimpleName(), block)).toList();
    return Mustache.compiler()
        .withEscaper(Xhtml::escaped)
        .emptyStringIsFalse(true)
        .compile(resource("report.mustache"))
        .execute(new Context(frame, style, byKind));
  }

  /** What XML cannot hold becomes a space. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}&&[^\n]]", " ");
  }

  /** Nothing in it can end the string or the style element. */
  private static String cssString(String text) {
    var css = new StringBuilder();
    text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ")
        .codePoints()
        .forEach(
            letter ->
                css.append(
                    "\"\\<>&".indexOf(letter) < 0
                        ? Character.toString(letter)
                        : String.format(Locale.ROOT, "\\%06x ", letter)));
    return css.toString();
  }

  private static String resource(String name) {
    try (InputStream in = Xhtml.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
