package org.panetherm.ui.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.TextReader;

/** Reads each file as its editor has it, and gives the same text ever after. */
public final class ReadOnce implements TextReader {
  private final Map<Path, String> texts = new ConcurrentHashMap<>();

  private final Consumer<Path> onRead;

  public ReadOnce() {
    this(file -> {});
  }

  ReadOnce(Consumer<Path> onRead) {
    this.onRead = onRead;
  }

  /** Settles a text beforehand: two editors may hold different ones for the same path. */
  void put(Path file, String text) {
    texts.put(file, text);
  }

  @Override
  public String read(Path file) throws IOException {
    if (!texts.containsKey(file)) {
      onRead.accept(file);
      texts.putIfAbsent(file, Buffers.READER.read(file));
    }
    return texts.get(file);
  }

  @Override
  public DataFile readData(Path file) throws IOException {
    onRead.accept(file);
    return DISK.readData(file);
  }

  /** What has been read so far. */
  Map<Path, String> texts() {
    return Map.copyOf(texts);
  }
}
