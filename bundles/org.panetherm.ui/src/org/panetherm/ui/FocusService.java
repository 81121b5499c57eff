package org.panetherm.ui;

import java.util.Optional;
import java.util.function.Consumer;
import org.panetherm.ui.live.ActiveEditor;

/** Tells views what the user is working on. For the UI thread only. */
public final class FocusService {
  private FocusService() {}

  /** Nothing unless a .glaz editor is on top and has a preview. */
  public static Optional<Focus> current() {
    return ActiveEditor.instance().focus();
  }

  /** The listener hears of a new preview, another editor, and another element at the caret. */
  public static void addListener(Consumer<Optional<Focus>> listener) {
    ActiveEditor.instance().listeners().add(listener);
  }

  public static void removeListener(Consumer<Optional<Focus>> listener) {
    ActiveEditor.instance().listeners().remove(listener);
  }
}
