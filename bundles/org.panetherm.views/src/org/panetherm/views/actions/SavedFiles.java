package org.panetherm.views.actions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.panetherm.builder.Engine;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.TextReader;
import org.panetherm.ui.live.Buffers;

/** Reads each saved file once, and can tell later whether any has changed since. */
final class SavedFiles implements TextReader {
  private final Map<Path, String> texts = new ConcurrentHashMap<>();
  private final Map<Path, DataFile> data = new ConcurrentHashMap<>();
  private final Set<Path> asked = ConcurrentHashMap.newKeySet();

  /** Reads these files, their imports and their data files. Nothing is calculated. */
  static SavedFiles of(List<Path> files) {
    var reading = new SavedFiles();
    for (Path file : files) {
      try {
        Engine.analysis().validate(Engine.analysis().load(file, reading));
      } catch (IOException unreadable) {
        // The calculation meets it too, and makes a finding of it.
      }
    }
    return reading;
  }

  @Override
  public synchronized String read(Path file) throws IOException {
    asked.add(file);
    if (!texts.containsKey(file)) {
      texts.put(file, DISK.read(file));
    }
    return texts.get(file);
  }

  @Override
  public synchronized DataFile readData(Path file) throws IOException {
    asked.add(file);
    if (!data.containsKey(file)) {
      data.put(file, DISK.readData(file));
    }
    return data.get(file);
  }

  /** The files that were asked for, readable or not. */
  Set<Path> files() {
    return Set.copyOf(asked);
  }

  /** Whether every file is as it was, on the disk and in its editor. It reads the disk. */
  boolean holds() {
    return asked.stream().allMatch(this::holds);
  }

  private boolean holds(Path file) {
    try {
      return texts.containsKey(file)
          ? texts.get(file).equals(Buffers.READER.read(file))
          : DISK.readData(file)
              .digest()
              .equals(data.containsKey(file) ? data.get(file).digest() : "");
    } catch (IOException unreadable) {
      return !texts.containsKey(file) && !data.containsKey(file);
    }
  }
}
