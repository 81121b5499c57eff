package org.panetherm.dsl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** The content of a file that a .glaz file names, such as a weather file. Immutable. */
public final class DataFile {
  private static final int MOST_MEGABYTES = 200;
  private static final int MOST_BYTES = MOST_MEGABYTES << 20;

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
    if (!Files.isRegularFile(file)) {
      throw new IOException(Files.exists(file) ? "This is not a file." : "There is no such file.");
    }
    if (Files.size(file) > MOST_BYTES) {
      throw new IOException("The file is larger than " + MOST_MEGABYTES + " MB. Split it.");
    }
    try {
      return new DataFile(Files.readAllBytes(file));
    } catch (AccessDeniedException e) {
      throw new IOException("You may not read this file.", e);
    }
  }

  /** A copy of its bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** The SHA-256 of its bytes. */
  public String digest() {
    return digest;
  }

  /**
   * Its text; of a zip archive, that of the one file in it.
   *
   * @throws IOException with a sentence for the user
   */
  public String text() throws IOException {
    boolean zipped = bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
    return SourceText.decode(zipped ? unpacked() : bytes).text();
  }

  private byte[] unpacked() throws IOException {
    byte[] content = null;
    int room = MOST_BYTES;
    try (var zip =
        new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] next = zip.readNBytes(room + 1);
        room -= next.length;
        if (room < 0) {
          throw new IOException(
              "The archive unpacks to more than " + MOST_MEGABYTES + " MB. Split it.");
        }
        if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX/")) {
          if (content != null) {
            throw new IOException(
                "This is an archive of several files, or a spreadsheet. Unpack it and name one file, or save it as CSV.");
          }
          content = next;
        }
      }
    } catch (ZipException | java.io.EOFException | IllegalArgumentException e) {
      throw new IOException("The zip archive is damaged, or locked with a password.", e);
    }
    if (content == null) {
      throw new IOException("The zip archive holds no file.");
    }
    return content;
  }
}
