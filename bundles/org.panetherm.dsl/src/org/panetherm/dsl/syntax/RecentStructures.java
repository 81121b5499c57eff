package org.panetherm.dsl.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.xtext.Grammar;

/**
 * The structures of the last few short texts. Each keystroke and each variant of a study parses the
 * library anew, and most of that is finding a structure that never changes.
 */
final class RecentStructures {
  private static final int MOST_TEXTS = 16;
  private static final int LONGEST_TEXT = 20_000;

  private record Key(String text, Grammar grammar) {}

  private static final Map<Key, Structure> RECENT =
      Collections.synchronizedMap(
          new LinkedHashMap<>(2 * MOST_TEXTS, 0.75f, true) {
            private static final long serialVersionUID = 1;

            @Override
            protected boolean removeEldestEntry(Map.Entry<Key, Structure> eldest) {
              return size() > MOST_TEXTS;
            }
          });

  private RecentStructures() {}

  static Structure of(String text, Grammar grammar) {
    return text.length() > LONGEST_TEXT
        ? new Structure(text, grammar)
        : RECENT.computeIfAbsent(new Key(text, grammar), key -> new Structure(text, grammar));
  }
}
