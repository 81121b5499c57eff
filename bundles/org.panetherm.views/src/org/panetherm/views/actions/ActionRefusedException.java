package org.panetherm.views.actions;

import java.util.List;
import org.panetherm.report.Message;

/** Why an action gave nothing, in sentences for the user. */
final class ActionRefusedException extends Exception {
  private static final long serialVersionUID = 1L;
  private final transient List<Message> messages;

  ActionRefusedException(String reason) {
    this(reason, List.of());
  }

  ActionRefusedException(String reason, List<Message> messages) {
    super(reason);
    this.messages = messages;
  }

  List<Message> messages() {
    return messages;
  }
}
