package org.panetherm.text;

import java.util.Arrays;
import java.util.Locale;

/**
 * Names a message. Each topic has an enum of keys: {@code ShadowText.TOO_DEEP} stands in the
 * resource bundles as {@code shadow.too-deep}.
 */
public interface Key {
  String name();

  /** Such as {@code too-deep}. */
  default String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Such as {@code shadow.too-deep}. */
  default String id() {
    return Languages.topic(getClass()) + "." + code();
  }

  /** The message with these arguments, each taken as by {@link Text#of}. */
  default Message of(Object... arguments) {
    return new Message(id(), Text.allOf(Arrays.asList(arguments)));
  }
}
