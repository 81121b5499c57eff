package org.panetherm.ui.navigation;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.panetherm.dsl.TextReader;
import org.panetherm.ide.Edit;
import org.panetherm.ui.editor.Edits;
import org.panetherm.ui.live.Buffers;

/**
 * Edits several files as one refactoring. A workspace file is saved unless it had unsaved changes;
 * any other file is changed in an editor.
 */
public final class FileEdits {
  private FileEdits() {}

  /**
   * Changes nothing unless every file is writable and has the text that the edits were made for.
   *
   * @throws InvocationTargetException whose cause has a sentence for the user
   */
  public static void perform(String title, List<Edit> edits, TextReader madeFor)
      throws InvocationTargetException, InterruptedException {
    var all = new CompositeChange(title);
    try {
      for (var file : edits.stream().collect(Collectors.groupingBy(Edit::file)).entrySet()) {
        TextChange change = changeOf(file.getKey(), madeFor.read(file.getKey()));
        change.setEdit(Edits.combine(file.getValue()));
        all.add(change);
      }
    } catch (CoreException | IOException e) {
      throw new InvocationTargetException(e);
    }
    all.initializeValidationData(new NullProgressMonitor());
    var operation = new PerformChangeOperation(all);
    operation.setUndoManager(RefactoringCore.getUndoManager(), title);
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getProgressService()
        .runInUI(
            workbench.getProgressService(),
            monitor -> {
              try {
                operation.run(monitor);
                if (!operation.changeExecuted()) {
                  throw new IOException(
                      operation
                          .getValidationStatus()
                          .getMessageMatchingSeverity(RefactoringStatus.FATAL));
                }
              } catch (CoreException | IOException e) {
                throw new InvocationTargetException(e);
              }
            },
            ResourcesPlugin.getWorkspace().getRoot());
  }

  private static TextChange changeOf(Path path, String expected) throws CoreException, IOException {
    String name = path.getFileName().toString();
    if (!Files.isWritable(path)) {
      throw new IOException(name + " is read-only.");
    }
    Optional<IFile> file = Buffers.fileOf(path);
    if (file.isEmpty() && Buffers.documentOf(path).isEmpty()) {
      Places.open(path, false);
    }
    TextChange change =
        file.isPresent()
            ? new TextFileChange(name, file.get())
            : new DocumentChange(
                name,
                Buffers.documentOf(path)
                    .orElseThrow(() -> new IOException(name + " cannot be opened.")));
    if (!change.getCurrentContent(null).equals(expected)) {
      throw new IOException(name + " has changed, or is not saved as UTF-8.");
    }
    return change;
  }
}
