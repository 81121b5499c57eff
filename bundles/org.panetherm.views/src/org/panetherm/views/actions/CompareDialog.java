package org.panetherm.views.actions;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** Asks for the older state that a file is to be compared with. */
final class CompareDialog extends TitleAreaDialog {
  /** The older state as typed: a git revision, unless it names another file. */
  record Choice(String older, Optional<Path> other, boolean verbose) {}

  private final Subject subject;
  private Button ofGit;
  private Combo revision;
  private Text other;
  private Button browse;
  private Button verbose;
  private Optional<Choice> choice = Optional.empty();

  CompareDialog(Subject subject) {
    super(subject.shell());
    this.subject = subject;
    setHelpAvailable(false);
  }

  Optional<Choice> ask() {
    return open() == OK ? choice : Optional.empty();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Compare");
    setTitle("Compare");
    var area = (Composite) super.createDialogArea(parent);
    Composite form = Widgets.form(area);
    ofGit = radio(form, "With a git &revision:", isInGit());
    revision = new Combo(form, SWT.DROP_DOWN);
    revision.setItems("HEAD", "HEAD~1", "HEAD~2");
    revision.select(0);
    revision.setToolTipText(
        "HEAD is the last commit. A branch, a tag or a commit's id will do too.");
    Widgets.stretch(revision, 2);
    radio(form, "With another &file:", !isInGit());
    other = new Text(form, SWT.BORDER);
    Widgets.stretch(other, 1);
    browse = Widgets.button(form, "&Browse...", this::browse);
    verbose = new Button(form, SWT.CHECK);
    verbose.setText("&List every value that differs (verbose)");
    Widgets.stretch(verbose, 3);
    revision.addListener(SWT.Modify, event -> review());
    other.addListener(SWT.Modify, event -> review());
    return area;
  }

  private Button radio(Composite form, String label, boolean chosen) {
    var radio = new Button(form, SWT.RADIO);
    radio.setText(label);
    radio.setSelection(chosen);
    radio.addListener(SWT.Selection, event -> review());
    return radio;
  }

  private boolean isInGit() {
    return Stream.iterate(subject.file().getParent(), Objects::nonNull, Path::getParent)
        .anyMatch(folder -> Files.exists(folder.resolve(".git")));
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Compare", true);
    createButton(parent, CANCEL, "Cancel", false);
    review();
  }

  @Override
  protected Point getInitialSize() {
    return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }

  private void browse() {
    var dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setFilterExtensions(new String[] {"*.glaz"});
    dialog.setFilterPath(subject.file().getParent().toString());
    Optional.ofNullable(dialog.open()).ifPresent(other::setText);
  }

  private void review() {
    boolean git = ofGit.getSelection();
    revision.setEnabled(git);
    other.setEnabled(!git);
    browse.setEnabled(!git);
    String name = (git ? revision.getText() : other.getText()).strip();
    Optional<Path> file = git ? Optional.empty() : existing(name);
    boolean missing = !git && !name.isEmpty() && file.isEmpty();
    choice =
        name.isEmpty() || missing
            ? Optional.empty()
            : Optional.of(new Choice(name, file, verbose.getSelection()));
    setMessage(
        "See what has changed from an older state to "
            + subject.name()
            + ", and what that did to stresses and verdicts.");
    setErrorMessage(missing ? "There is no file '" + name + "'." : null);
    getButton(OK).setEnabled(choice.isPresent());
  }

  private Optional<Path> existing(String name) {
    try {
      return Optional.of(subject.file().resolveSibling(name).normalize())
          .filter(Files::isRegularFile);
    } catch (InvalidPathException unfit) {
      return Optional.empty();
    }
  }

  @Override
  protected void okPressed() {
    review();
    if (choice.isPresent()) {
      super.okPressed();
    }
  }
}
