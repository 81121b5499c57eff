package org.panetherm.analysis.registry;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folders of plugins that the launch scripts name in system properties. */
public final class PluginFolders {
  private PluginFolders() {}

  /**
   * The folder {@code panetherm.dropins} if it exists, and the path list {@code panetherm.plugins}.
   * An empty entry does not mean the working folder, as it would in a class path.
   */
  public static List<Path> configured() {
    List<Path> folders = new ArrayList<>();
    String dropins = System.getProperty("panetherm.dropins", "");
    if (!dropins.isBlank() && new File(dropins).exists()) {
      folders.add(Path.of(dropins));
    }
    for (String entry : System.getProperty("panetherm.plugins", "").split(File.pathSeparator)) {
      if (!entry.isBlank()) {
        folders.add(Path.of(entry));
      }
    }
    return folders;
  }
}
