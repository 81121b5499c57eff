package org.panetherm.views.actions;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** A command on the .glaz file that the user is at. */
abstract class FileAction extends AbstractHandler {
  /** Asks what is needed. Nothing comes of a dialog that is cancelled. */
  abstract Optional<Task> prepare(Subject subject);

  @Override
  public final Object execute(ExecutionEvent event) {
    Subject.of(event)
        .ifPresentOrElse(
            subject -> prepare(subject).ifPresent(Task::start),
            () ->
                Notice.ofFailure(
                    HandlerUtil.getActiveShell(event),
                    "Results",
                    new ActionRefusedException("Open or select one of your .glaz files first.")));
    return null;
  }
}
