package org.panetherm.analysis.plugin;

import org.panetherm.text.Text;

/**
 * The plugin that a contribution comes from.
 *
 * @param plugin its symbolic name
 * @param location its jar or folder, in words
 */
public record Origin(String plugin, String version, String location, boolean isBuiltIn) {
  /** A sentence on a failure of one of its contributions. */
  public String blame(String contribution, String fault) {
    return "The "
        + contribution
        + " of the plugin "
        + plugin
        + " "
        + fault
        + ". Tell its maker, or remove "
        + location
        + ".";
  }

  /** The same for something that it threw. */
  public String blame(String contribution, Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause.getCause() != null && depth < 10; depth++) {
      cause = cause.getCause();
    }
    if (cause instanceof UnsupportedClassVersionError) {
      return blame(
          contribution,
          "is built for a newer Java than this one, which is " + Runtime.version().feature());
    }
    if (cause instanceof ClassNotFoundException) {
      return blame(contribution, "lacks the class " + cause.getMessage());
    }
    String detail =
        cause.getMessage() == null ? "" : ": " + cause.getMessage().lines().findFirst().orElse("");
    return blame(contribution, "failed (" + cause.getClass().getSimpleName() + detail + ")");
  }

  /** {@link #blame(String, String)} in any language. */
  public Text blameText(Object contribution, Object fault) {
    return Text.of(
        fault instanceof Throwable thrown
            ? blame(contribution.toString(), thrown)
            : blame(contribution.toString(), fault.toString()));
  }
}
