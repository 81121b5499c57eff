package org.panetherm.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.analysis.plugin.Origin;
import org.panetherm.analysis.registry.PluginFolders;
import org.panetherm.dsl.Glaz;
import org.panetherm.report.Formats;
import org.panetherm.report.ResultFormat;
import org.panetherm.text.Refusal;

/** The plugins of one run. They are read when a command first asks for them. */
final class Plugins {
  private final List<Path> folders = new ArrayList<>(PluginFolders.configured());
  private Extensions extensions;

  /** Adds a folder that the user has named. */
  void add(String argument) throws Refusal {
    Path folder = Sources.path(argument);
    if (!Files.isDirectory(folder)) {
      throw new Refusal(
          Files.exists(folder)
              ? CallText.PLUGINS_NOT_A_FOLDER.of(argument)
              : CallText.NO_PLUGIN_FOLDER.of(argument));
    }
    folders.add(folder);
  }

  Extensions extensions() {
    if (extensions == null) {
      extensions = Extensions.load(Plugins.class.getClassLoader(), folders);
    }
    return extensions;
  }

  List<ResultFormat> formats() {
    if (!extensions().plugins().stream().allMatch(Origin::isBuiltIn)) {
      // A plugin's class may touch EMF, which must not start on two threads at once.
      startLanguage();
    }
    return Formats.of(extensions());
  }

  /** Returns when the language has started, on this thread or another. */
  static void startLanguage() {
    Glaz.structure("");
  }
}
