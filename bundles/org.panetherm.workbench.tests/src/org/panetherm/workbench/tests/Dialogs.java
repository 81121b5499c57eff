package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs the commands of the menu Results, and works their dialogs and pages by their widgets. */
final class Dialogs {
  private Dialogs() {}

  static void run(String command) throws CommandException {
    Drive.page()
        .getWorkbenchWindow()
        .getService(IHandlerService.class)
        .executeCommand("org.panetherm.views." + command, null);
  }

  /** Answers the next dialog of this title, which blocks whoever opens it. */
  static CompletableFuture<Void> expect(String title, Consumer<Shell> answer) {
    var answered = new CompletableFuture<Void>();
    poll(title, answer, answered);
    return answered;
  }

  private static void poll(String title, Consumer<Shell> answer, CompletableFuture<Void> answered) {
    Display.getCurrent()
        .timerExec(
            20,
            () ->
                find(title)
                    .ifPresentOrElse(
                        shell -> {
                          try {
                            answer.accept(shell);
                            answered.complete(null);
                          } catch (RuntimeException | AssertionError e) {
                            answered.completeExceptionally(e);
                            shell.close();
                          }
                        },
                        () -> poll(title, answer, answered)));
  }

  static void run(String command, String title, Consumer<Shell> answer) throws CommandException {
    CompletableFuture<Void> answered = expect(title, answer);
    run(command);
    Drive.await("the dialog " + title, answered::isDone);
    answered.join();
  }

  static Optional<Shell> find(String title) {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
        .findFirst();
  }

  /** Waits for the notice that ends an action, reads it and closes it. */
  static String notice(String title) {
    Drive.await("the notice " + title, () -> find(title).isPresent());
    Shell shell = find(title).orElseThrow();
    String text = text(shell);
    press(shell, "Close");
    return text;
  }

  static Control page(String title) {
    Drive.await(
        "the page " + title,
        () ->
            Drive.page().getActiveEditor() != null
                && Drive.page().getActiveEditor().getTitle().equals(title));
    return Drive.page().getActiveEditor().getAdapter(Control.class);
  }

  static <T> List<T> widgets(Control root, Class<T> type) {
    return Views.below(root).filter(type::isInstance).map(type::cast).toList();
  }

  /** All that labels and texts say. */
  static String text(Control root) {
    return Stream.of(
            widgets(root, Label.class).stream().map(Label::getText),
            widgets(root, CLabel.class).stream().map(CLabel::getText),
            widgets(root, Text.class).stream().map(Text::getText),
            widgets(root, StyledText.class).stream().map(StyledText::getText))
        .flatMap(Function.identity())
        .collect(Collectors.joining("\n"));
  }

  static Button button(Control root, String label) {
    return widgets(root, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow();
  }

  static void press(Control root, String label) {
    Button button = button(root, label);
    assertTrue(button.isEnabled(), label + " is disabled: " + text(root));
    button.notifyListeners(SWT.Selection, new Event());
  }

  static void choose(Shell dialog, String entry) {
    Combo list =
        widgets(dialog, Combo.class).stream()
            .filter(one -> one.indexOf(entry) >= 0)
            .findFirst()
            .orElseThrow();
    list.select(list.indexOf(entry));
    list.notifyListeners(SWT.Selection, new Event());
  }

  static void nameFile(Shell dialog, String name) {
    widgets(dialog, Text.class).stream()
        .filter(Text::getEditable)
        .findFirst()
        .orElseThrow()
        .setText(name);
  }

  /** Chooses these entries in a dialog's lists, and saves. */
  static Consumer<Shell> saving(String... entries) {
    return dialog -> {
      Stream.of(entries).forEach(entry -> choose(dialog, entry));
      press(dialog, "Save");
    };
  }
}
