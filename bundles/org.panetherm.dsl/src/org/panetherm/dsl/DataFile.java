package org.panetherm.dsl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.panetherm.dsl.names.UnreadableText;
import org.panetherm.text.ExplainedIoException;

/** The content of a file that a .glaz file names, such as a weather file. Immutable. */
public final class DataFile {
  private static final int MOST_MEGABYTES = 200;
  private static final int MOST_BYTES = MOST_MEGABYTES << 20;
  private static final int MOST_LINES = 2_000_000;

  private final byte[] bytes;
  private final String digest;

  /** Takes the bytes over: the caller must not change them. */
  public DataFile(byte[] bytes) {
    this.bytes = bytes;
    try {
      digest = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Refuses what cannot be read with a sentence for the user. */
  public static DataFile read(Path file) throws IOException {
    return new DataFile(bytesOf(file, MOST_MEGABYTES));
  }

  static byte[] bytesOf(Path file, int mostMegabytes) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new ExplainedIoException(
          (Files.exists(file) ? UnreadableText.NOT_A_FILE : UnreadableText.NO_SUCH_FILE).of());
    }
    requireSize(Files.size(file), mostMegabytes);
    try {
      return Files.readAllBytes(file);
    } catch (AccessDeniedException e) {
      throw new ExplainedIoException(UnreadableText.ACCESS_DENIED.of(), e);
    }
  }

  static void requireSize(long bytes, int mostMegabytes) throws IOException {
    if (bytes > mostMegabytes << 20) {
      throw new ExplainedIoException(UnreadableText.TOO_LARGE.of(mostMegabytes));
    }
  }

  /** A copy of its bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Its first bytes, filled up with zeros. */
  public byte[] start(int length) {
    return Arrays.copyOf(bytes, length);
  }

  /** The SHA-256 of its bytes. */
  public String digest() {
    return digest;
  }

  /**
   * Its text, with plain spaces for no-break ones; of a zip archive, that of the one file in it.
   *
   * @throws IOException with a sentence for the user
   */
  public String text() throws IOException {
    boolean zipped = bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
    byte[] content = zipped ? unpacked() : bytes;
    requireFewLines(content);
    return SourceText.decode(content).text().replace('\u00A0', ' ').replace('\u202F', ' ');
  }

  /** Counts in bytes, before a string for each line can fill the heap. */
  private static void requireFewLines(byte[] content) throws IOException {
    int feeds = 0;
    int returns = 0;
    for (byte one : content) {
      feeds += one == '\n' ? 1 : 0;
      returns += one == '\r' ? 1 : 0;
    }
    if (Math.max(feeds, returns) > MOST_LINES) {
      throw new ExplainedIoException(UnreadableText.TOO_MANY_LINES.of(MOST_LINES));
    }
  }

  /** Measures first, so that an archive that is refused takes no memory. */
  private byte[] unpacked() throws IOException {
    try {
      byte[] content = new byte[unpackedSize()];
      try (ZipInputStream zip = archive()) {
        ZipEntry entry = zip.getNextEntry();
        while (!isContent(entry)) {
          entry = zip.getNextEntry();
        }
        zip.readNBytes(content, 0, content.length);
      }
      return content;
    } catch (ZipException | java.io.EOFException | IllegalArgumentException e) {
      throw new ExplainedIoException(UnreadableText.ARCHIVE_DAMAGED.of(), e);
    }
  }

  /** Counts the bytes of the one file, because the sizes that an archive states may be wrong. */
  private int unpackedSize() throws IOException {
    int size = -1;
    int room = MOST_BYTES;
    try (ZipInputStream zip = archive()) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        int length = (int) zip.skip(room + 1L);
        room -= length;
        if (room < 0) {
          throw new ExplainedIoException(UnreadableText.ARCHIVE_TOO_LARGE.of(MOST_MEGABYTES));
        }
        if (isContent(entry)) {
          if (size >= 0) {
            throw new ExplainedIoException(UnreadableText.ARCHIVE_OF_SEVERAL.of());
          }
          size = length;
        }
      }
    }
    if (size < 0) {
      throw new ExplainedIoException(UnreadableText.ARCHIVE_EMPTY.of());
    }
    return size;
  }

  private ZipInputStream archive() {
    return new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1);
  }

  private static boolean isContent(ZipEntry entry) {
    return !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/");
  }
}
