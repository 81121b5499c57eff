package org.panetherm.analysis;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.TextReader;

/** A reader that notes which files are inputs, so that no output is written over one. */
public final class InputLog implements TextReader {
  private static final Pattern COMMENT_OR_QUOTED =
      Pattern.compile("//\\V*|/\\*.*?\\*/|\"([^\"\n]*)\"", Pattern.DOTALL);

  private final TextReader reader;
  private final Set<Path> files = new LinkedHashSet<>();

  public InputLog(TextReader reader) {
    this.reader = reader;
  }

  @Override
  public String read(Path file) throws IOException {
    note(file);
    String text = reader.read(file);
    // A definition with a mistake is never read, yet the files that it names are inputs.
    for (Matcher found = COMMENT_OR_QUOTED.matcher(text); found.find(); ) {
      if (found.group(1) != null) {
        noteNamed(file, found.group(1));
      }
    }
    return text;
  }

  @Override
  public DataFile readData(Path file) throws IOException {
    note(file);
    return reader.readData(file);
  }

  /** Every file that was asked for, and whatever these name in quotes. Not all need exist. */
  public synchronized List<Path> files() {
    return List.copyOf(files);
  }

  private void noteNamed(Path file, String name) {
    try {
      note(file.resolveSibling(name.replace('\\', '/')).normalize());
    } catch (InvalidPathException noPath) {
      // A name, such as that of a glazing.
    }
  }

  private synchronized void note(Path file) {
    files.add(file);
  }
}
