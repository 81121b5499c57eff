package org.panetherm.ui;

import org.eclipse.core.runtime.Platform;

/** The editor's preferences. Each is a boolean of the instance scope, and true unless set. */
public final class EditorPreferences {
  public static final String NODE = "org.panetherm.ui";

  /** Whether results stand at the ends of lines. */
  public static final String SHOW_RESULTS = "showResults";

  private EditorPreferences() {}

  public static boolean showsResults() {
    return Platform.getPreferencesService().getBoolean(NODE, SHOW_RESULTS, true, null);
  }
}
