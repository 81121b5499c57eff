package org.panetherm.analysis.plugin;

import org.panetherm.analysis.registry.PluginText;
import org.panetherm.text.Text;

/**
 * The plugin that a contribution comes from.
 *
 * @param plugin its symbolic name
 * @param locationText its jar or folder, in words
 */
public record Origin(String plugin, String version, Text locationText, boolean isBuiltIn) {
  public Origin(String plugin, String version, String location, boolean isBuiltIn) {
    this(plugin, version, Text.of(location), isBuiltIn);
  }

  public String location() {
    return locationText.english();
  }

  /** A sentence on a failure of one of its contributions. */
  public String blame(String contribution, String fault) {
    return blameText(Text.of(contribution), Text.of(fault)).english();
  }

  /** The same for something that it threw. */
  public String blame(String contribution, Throwable thrown) {
    return blameText(Text.of(contribution), thrown).english();
  }

  /** {@link #blame(String, String)} in any language. */
  public Text blameText(Text contribution, Text fault) {
    return PluginText.BLAME.of(contribution, plugin, fault, locationText);
  }

  /** The same for something that it threw. */
  public Text blameText(Text contribution, Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause.getCause() != null && depth < 10; depth++) {
      cause = cause.getCause();
    }
    if (cause instanceof UnsupportedClassVersionError) {
      return blameText(contribution, PluginText.NEWER_JAVA.of(Runtime.version().feature()));
    }
    if (cause instanceof ClassNotFoundException) {
      return blameText(contribution, PluginText.CLASS_MISSING.of(cause.getMessage()));
    }
    String detail =
        cause.getMessage() == null ? "" : ": " + cause.getMessage().lines().findFirst().orElse("");
    return blameText(contribution, PluginText.FAILED.of(cause.getClass().getSimpleName() + detail));
  }
}
