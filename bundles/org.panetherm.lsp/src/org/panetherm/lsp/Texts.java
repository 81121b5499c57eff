package org.panetherm.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.SourceText;
import org.panetherm.dsl.TextReader;

/** The files as one task sees them: open documents before the disk, and each read once. */
final class Texts implements TextReader {
  private final Map<Path, String> open;
  private final Map<Path, Optional<String>> seen = new HashMap<>();
  private final Map<Path, String> digests = new HashMap<>();
  private final Map<Path, Lines> lines = new HashMap<>();

  Texts(Map<Path, String> open) {
    this.open = open;
  }

  @Override
  public String read(Path file) throws IOException {
    Optional<String> known =
        seen.computeIfAbsent(file, unused -> Optional.ofNullable(open.get(file)));
    String text = known.isPresent() ? known.get() : DISK.read(file);
    seen.put(file, Optional.of(text));
    if (open.containsKey(file)) {
      SourceText.requireWithinLimits(text);
    }
    return text;
  }

  @Override
  public DataFile readData(Path file) throws IOException {
    digests.put(file, "");
    DataFile data = DISK.readData(file);
    digests.put(file, data.digest());
    return data;
  }

  /** Whether a file was asked for, even in vain. */
  boolean includes(Path file) {
    return seen.containsKey(file) || digests.containsKey(file);
  }

  boolean sawTheSameAs(Texts other) {
    return seen.equals(other.seen) && digests.equals(other.digests);
  }

  /** The lines of a file that was read. */
  Lines lines(Path file) {
    return lines.computeIfAbsent(
        file, unused -> new Lines(seen.getOrDefault(file, Optional.empty()).orElse("")));
  }
}
