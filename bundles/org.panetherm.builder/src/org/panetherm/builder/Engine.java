package org.panetherm.builder;

import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Version;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.analysis.registry.PluginFolders;
import org.panetherm.report.ResultFormat;

/** The analysis that the whole workbench shares. */
public final class Engine {
  private static final Extensions PLUGINS = readPlugins();

  /** Apart, so that the stamp can be had without starting the language. */
  private static final class Started {
    static final Analysis ANALYSIS = Analysis.with(PLUGINS);
  }

  private Engine() {}

  /** The first call starts the language, which takes a moment. */
  public static Analysis analysis() {
    return Started.ANALYSIS;
  }

  /** A text that changes with the product and with any plugin. */
  public static String stamp() {
    return Version.build() + PLUGINS.stamp();
  }

  /** Reads the installed plugins and the jars in the folders that the launch script names. */
  public static Extensions readPlugins() {
    // The report bundle sees its own classes and all that the analysis offers.
    return Extensions.load(ResultFormat.class.getClassLoader(), PluginFolders.configured());
  }
}
