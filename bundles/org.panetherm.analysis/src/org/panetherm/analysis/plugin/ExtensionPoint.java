package org.panetherm.analysis.plugin;

import java.util.function.Function;
import org.panetherm.text.Text;

/**
 * A place where plugins add things of one kind.
 *
 * @param id as a plugin.xml names it
 * @param nounText what one contribution is called in a message
 * @param type what its class must implement
 * @param naming the name of a contribution, which no other at this point may have
 */
public record ExtensionPoint<T>(
    String id, Text nounText, Class<T> type, Function<T, String> naming) {
  public ExtensionPoint(String id, String noun, Class<T> type, Function<T, String> naming) {
    this(id, Text.of(noun), type, naming);
  }

  public String noun() {
    return nounText.english();
  }
}
