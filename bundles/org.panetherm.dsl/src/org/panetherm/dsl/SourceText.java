package org.panetherm.dsl;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panetherm.dsl.names.UnreadableText;
import org.panetherm.text.ExplainedIoException;

/** The text of a file, and how it was saved, so that it can be written back in the same way. */
public record SourceText(String text, Charset charset, boolean hasByteOrderMark) {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final int MOST_MEGABYTES = 4;

  /** A parsed word takes some hundred bytes, so the size alone does not bound the memory. */
  private static final int MOST_WORDS = 500_000;

  private static final Pattern WORD = Pattern.compile("[{}]|[^\\s{}]+");

  /** UTF-8, or an East Asian degree sign, as it looks when read as Windows-1252. */
  private static final Pattern GARBLED = Pattern.compile("[ÂÃ][¡-¿]|¡[Æã]");

  /**
   * Reads UTF-8, UTF-16 or Windows-1252.
   *
   * @throws IOException with a sentence for the user
   */
  public static SourceText read(Path file) throws IOException {
    SourceText source = decode(DataFile.bytesOf(file, MOST_MEGABYTES));
    requireFewWords(source.text);
    return source;
  }

  /**
   * Holds a text that is not saved to the limits of a file.
   *
   * @throws IOException with a sentence for the user
   */
  public static void requireWithinLimits(String text) throws IOException {
    DataFile.requireSize(text.getBytes(UTF_8).length, MOST_MEGABYTES);
    requireFewWords(text);
  }

  private static void requireFewWords(String text) throws IOException {
    if (text.length() > MOST_WORDS && WORD.matcher(text).results().count() > MOST_WORDS) {
      throw new ExplainedIoException(UnreadableText.TOO_MANY_WORDS.of(MOST_WORDS));
    }
  }

  /** Returns the bytes of another text, saved as this one was. */
  public byte[] encode(String replacement) {
    return ((hasByteOrderMark ? BYTE_ORDER_MARK : "") + replacement).getBytes(charset);
  }

  /**
   * The same for the bytes of a file.
   *
   * @throws IOException with a sentence for the user
   */
  public static SourceText decode(byte[] bytes) throws IOException {
    Charset charset = guess(bytes);
    if (holdsNul(bytes, charset)) {
      throw new ExplainedIoException(UnreadableText.NO_TEXT.of());
    }
    String text = strictly(bytes, charset);
    if (text == null && charset.equals(UTF_8) && bytes[0] != (byte) 0xEF) {
      charset = Charset.forName("windows-1252");
      text = strictly(bytes, charset);
      if (text != null && GARBLED.matcher(text).find()) {
        throw new ExplainedIoException(UnreadableText.MIXED_ENCODINGS.of());
      }
    }
    if (text == null) {
      throw new ExplainedIoException(UnreadableText.NO_TEXT.of());
    }
    boolean marked = text.startsWith(BYTE_ORDER_MARK);
    return new SourceText(marked ? text.substring(1) : text, charset, marked);
  }

  /** Tells a binary file without decoding it, which takes thrice its size in memory. */
  private static boolean holdsNul(byte[] bytes, Charset charset) {
    int width = charset.equals(UTF_8) ? 1 : 2;
    for (int i = 0; i + width <= bytes.length; i += width) {
      if (bytes[i] == 0 && bytes[i + width - 1] == 0) {
        return true;
      }
    }
    return false;
  }

  private static Charset guess(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE || mostlyZero(bytes, 1)) {
      return UTF_16LE;
    }
    return bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF || mostlyZero(bytes, 0)
        ? UTF_16BE
        : UTF_8;
  }

  /**
   * In UTF-16, every other byte of Latin text is zero. The first character may be a dash or a
   * quotation mark, so it cannot tell alone.
   */
  private static boolean mostlyZero(byte[] bytes, int first) {
    int pairs = Math.min(bytes.length / 2, 500);
    return 2 * IntStream.range(0, pairs).filter(i -> bytes[2 * i + first] == 0).count() > pairs;
  }

  private static String strictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }
}
