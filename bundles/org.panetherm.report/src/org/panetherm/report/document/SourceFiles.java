package org.panetherm.report.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.TextReader;

/**
 * Reads each input once, so that all parts of a report rest on the same text even if it is saved
 * meanwhile, and keeps what identifies it.
 */
final class SourceFiles implements TextReader {
  private final TextReader reader;
  private final Map<Path, String> texts = new LinkedHashMap<>();
  private final Map<Path, DataFile> data = new LinkedHashMap<>();

  SourceFiles(TextReader reader) {
    this.reader = reader;
  }

  @Override
  public synchronized String read(Path file) throws IOException {
    if (!texts.containsKey(file)) {
      texts.put(file, reader.read(file));
    }
    return texts.get(file);
  }

  @Override
  public synchronized DataFile readData(Path file) throws IOException {
    if (!data.containsKey(file)) {
      data.put(file, reader.readData(file));
    }
    return data.get(file);
  }

  /** The SHA-256 of each file that was read: the sources first, then the data. */
  synchronized Map<Path, String> digests() {
    Map<Path, String> digests = new LinkedHashMap<>();
    texts.forEach((file, text) -> digests.put(file, digest(text)));
    data.keySet().stream().sorted().forEach(file -> digests.put(file, data.get(file).digest()));
    return digests;
  }

  static String digest(String text) {
    return new DataFile(text.getBytes(StandardCharsets.UTF_8)).digest();
  }
}
