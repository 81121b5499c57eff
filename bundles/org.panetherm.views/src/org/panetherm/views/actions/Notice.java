package org.panetherm.views.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.panetherm.report.Message;

/** Tells how an action has ended. It does not hold up the window behind it. */
final class Notice extends MessageDialog {
  private final List<Message> messages;
  private final Optional<Path> written;

  private Notice(
      Shell parent,
      String title,
      String text,
      int kind,
      List<Message> messages,
      Optional<Path> written) {
    super(
        parent,
        title,
        null,
        LegacyActionTools.escapeMnemonics(text),
        kind,
        written.isPresent() ? 1 : 0,
        written.isPresent() ? new String[] {"&Open", "Close"} : new String[] {"Close"});
    this.messages = messages;
    this.written = written;
    setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  static void ofFailure(Shell parent, String title, ActionRefusedException refusal) {
    new Notice(parent, title, refusal.getMessage(), ERROR, refusal.messages(), Optional.empty())
        .open();
  }

  /** Says that a file was written, and whether it is incomplete or holds no plain pass. */
  static Task.Ending ofWritten(
      Path file, boolean failedVerdict, boolean reserved, List<Message> messages) {
    boolean incomplete = messages.stream().anyMatch(Message::isError);
    String text =
        file.getFileName()
            + " was written to "
            + file.getParent()
            + "."
            + (incomplete ? "\n\nIt is INCOMPLETE, because of the errors below." : "")
            + (failedVerdict
                ? "\n\nA verdict FAILED."
                : reserved ? "\n\nA verdict PASSED WITH RESERVATIONS." : "");
    Outputs.refresh(file);
    int kind = incomplete || failedVerdict || reserved ? WARNING : INFORMATION;
    return (task, reading) ->
        new Notice(task.subject().shell(), task.title(), text, kind, messages, Optional.of(file))
            .open();
  }

  @Override
  protected Control createCustomArea(Composite parent) {
    return messages.isEmpty() ? null : Widgets.messages(parent, messages);
  }

  @Override
  protected void buttonPressed(int button) {
    Shell parent = getParentShell();
    super.buttonPressed(button);
    if (button == 0 && written.isPresent() && !Program.launch(written.get().toString())) {
      ofFailure(
          parent,
          "Open",
          new ActionRefusedException(
              "This system knows no program that opens " + written.get().getFileName() + "."));
    }
  }
}
