package org.panetherm.views.actions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;

/** Gets the inputs of an action saved, so that its answer is that of the command line. */
final class Unsaved {
  private Unsaved() {}

  static boolean any(Set<Path> files) {
    return !editors(files).isEmpty();
  }

  /** Asks to save those of the files that have unsaved changes, and says whether that was done. */
  static boolean save(Shell parent, String title, Set<Path> files) {
    List<IEditorPart> editors = editors(files);
    if (editors.isEmpty()) {
      return true;
    }
    List<String> names =
        editors.stream().map(editor -> editor.getEditorInput().getName()).distinct().toList();
    String question =
        "%s %s unsaved changes. The results are those of the saved files, so that they can be traced to them."
            .formatted(String.join(", ", names), names.size() == 1 ? "has" : "have");
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            parent,
            title,
            LegacyActionTools.escapeMnemonics(question),
            SWT.NONE,
            "&Save and Continue",
            "Cancel");
    if (answer != 0) {
      return false;
    }
    editors.forEach(editor -> editor.getSite().getPage().saveEditor(editor, false));
    return editors(files).isEmpty();
  }

  private static List<IEditorPart> editors(Set<Path> files) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getDirtyEditors()))
        .filter(
            editor ->
                Subject.pathOf(editor.getEditorInput())
                    .filter(path -> isAmong(path, files))
                    .isPresent())
        .toList();
  }

  private static boolean isAmong(Path path, Set<Path> files) {
    for (Path file : files) {
      try {
        if (Files.isSameFile(file, path)) {
          return true;
        }
      } catch (IOException missing) {
        // What does not exist is no other name of this file.
      }
    }
    return false;
  }
}
