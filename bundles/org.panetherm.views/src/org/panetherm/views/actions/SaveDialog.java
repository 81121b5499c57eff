package org.panetherm.views.actions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.panetherm.report.OutputFile;

/** Asks for a format and a file, and refuses what could not be written before any work begins. */
final class SaveDialog extends TitleAreaDialog {
  /** An entry in the list of formats. Its ending has no dot. */
  record Format(String label, String ending) {}

  /** A further choice, such as the language. Without values it is not shown. */
  record Variants(String label, List<String> values) {
    static final Variants NONE = new Variants("", List.of());
  }

  /** The file, and the positions of the chosen format and variant in their lists. */
  record Choice(OutputFile file, int format, int variant) {}

  private final String title;
  private final String purpose;
  private final Path stem;
  private final List<Format> formats;
  private final Variants variants;
  private final IDialogSettings remembered;
  private Combo format;
  private Optional<Combo> variant = Optional.empty();
  private Text file;
  private Optional<Choice> choice = Optional.empty();

  /** The stem is the file to propose, without its ending. */
  SaveDialog(
      Shell parent,
      String title,
      String purpose,
      Path stem,
      List<Format> formats,
      Variants variants) {
    super(parent);
    this.title = title;
    this.purpose = purpose;
    this.stem = stem;
    this.formats = formats;
    this.variants = variants;
    remembered =
        DialogSettings.getOrCreateSection(
            PlatformUI.getDialogSettingsProvider(Platform.getBundle("org.panetherm.views"))
                .getDialogSettings(),
            title);
    setHelpAvailable(false);
  }

  Optional<Choice> ask() {
    return open() == OK ? choice : Optional.empty();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    setTitle(title);
    var area = (Composite) super.createDialogArea(parent);
    Composite form = Widgets.form(area);
    format = list(form, "For&mat:", formats.stream().map(Format::label).toList());
    if (!variants.values().isEmpty()) {
      variant = Optional.of(list(form, variants.label(), variants.values()));
    }
    Widgets.label(form, "&File:");
    file = new Text(form, SWT.BORDER);
    Widgets.stretch(file, 1);
    file.setText(stem + ending());
    Widgets.button(form, "&Browse...", this::browse);
    format.addListener(
        SWT.Selection,
        event ->
            file.setText(file.getText().strip().replaceFirst("\\.\\p{Alpha}\\w*$", "") + ending()));
    file.addListener(SWT.Modify, event -> review());
    return area;
  }

  private Combo list(Composite form, String label, List<String> values) {
    Widgets.label(form, label);
    var list = new Combo(form, SWT.READ_ONLY);
    list.setItems(values.toArray(String[]::new));
    String last = remembered.get(label);
    list.select(last == null ? 0 : Math.max(0, values.indexOf(last)));
    list.addListener(SWT.Selection, event -> remembered.put(label, list.getText()));
    Widgets.stretch(list, 2);
    return list;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Save", true);
    createButton(parent, CANCEL, "Cancel", false);
    review();
  }

  @Override
  protected Point getInitialSize() {
    return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }

  private String ending() {
    return "." + formats.get(format.getSelectionIndex()).ending();
  }

  private void browse() {
    var dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterExtensions(new String[] {"*" + ending()});
    Path start = choice.map(chosen -> chosen.file().path()).orElse(Path.of(stem + ending()));
    dialog.setFilterPath(start.getParent().toString());
    dialog.setFileName(start.getFileName().toString());
    String name = dialog.open();
    if (name != null) {
      file.setText(hasEnding(name) ? name : name + ending());
    }
  }

  private boolean hasEnding(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(ending());
  }

  private void review() {
    choice = Optional.empty();
    try {
      String name = file.getText().strip();
      if (!hasEnding(name)) {
        throw new ActionRefusedException(
            "End the file's name in " + ending() + ", or choose another format.");
      }
      Path path = stem.resolveSibling(name).normalize();
      choice =
          Optional.of(
              new Choice(
                  OutputFile.at(path),
                  format.getSelectionIndex(),
                  variant.map(Combo::getSelectionIndex).orElse(0)));
      boolean exists = Files.exists(path);
      setErrorMessage(null);
      setMessage(
          exists ? path.getFileName() + " exists already, and will be replaced." : purpose,
          exists ? IMessageProvider.WARNING : IMessageProvider.NONE);
      getButton(OK).setText(exists ? "Replace" : "Save");
    } catch (ActionRefusedException | IOException unfit) {
      setErrorMessage(unfit.getMessage());
    } catch (InvalidPathException unfit) {
      setErrorMessage("This cannot be the name of a file.");
    }
    getButton(OK).setEnabled(choice.isPresent());
  }

  @Override
  protected void okPressed() {
    review();
    if (choice.isPresent()) {
      super.okPressed();
    }
  }
}
