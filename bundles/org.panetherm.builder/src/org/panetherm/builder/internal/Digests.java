package org.panetherm.builder.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.TextReader;

/** Reads texts from the disk, and notes a digest of each answer, also of a refusal. */
final class Digests implements TextReader {
  private static final String DATA = "data: ";

  private final Map<Path, String> seen = new HashMap<>();

  static String of(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  @Override
  public String read(Path file) throws IOException {
    try {
      String text = DISK.read(file);
      seen.putIfAbsent(file, of(text.getBytes(StandardCharsets.UTF_8)));
      return text;
    } catch (IOException e) {
      seen.putIfAbsent(file, "unreadable: " + e.getMessage());
      throw e;
    }
  }

  @Override
  public DataFile readData(Path file) throws IOException {
    try {
      DataFile data = DISK.readData(file);
      seen.putIfAbsent(file, DATA + data.digest());
      return data;
    } catch (IOException e) {
      seen.putIfAbsent(file, DATA + e.getMessage());
      throw e;
    }
  }

  Map<Path, String> seen() {
    return Map.copyOf(seen);
  }

  /** Whether the disk still gives these answers. Each file is read once. */
  boolean confirm(Map<Path, String> inputs) {
    return inputs.entrySet().stream()
        .allMatch(
            input ->
                input.getValue().equals(digest(input.getKey(), input.getValue().startsWith(DATA))));
  }

  private String digest(Path file, boolean isData) {
    try {
      if (!seen.containsKey(file) && isData) {
        readData(file);
      } else if (!seen.containsKey(file)) {
        read(file);
      }
    } catch (IOException e) {
      // The refusal is noted like a text.
    }
    return seen.get(file);
  }
}
