package org.panetherm.workbench;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.ResourceUtil;

/** Opens a wizard from a menu or a link. */
final class Wizards {
  private Wizards() {}

  static void open(IWorkbenchWindow window, INewWizard wanted) {
    boolean noProject =
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .noneMatch(IProject::isOpen);
    // A file needs a project, and a new project comes with a file.
    INewWizard wizard =
        noProject && wanted instanceof NewFileWizard ? new NewProjectWizard() : wanted;
    wizard.init(window.getWorkbench(), place(window));
    new WizardDialog(window.getShell(), wizard).open();
  }

  private static IStructuredSelection place(IWorkbenchWindow window) {
    if (window.getSelectionService().getSelection() instanceof IStructuredSelection selected
        && selected.getFirstElement() instanceof IResource) {
      return selected;
    }
    IEditorPart editor = window.getActivePage().getActiveEditor();
    IFile file = editor == null ? null : ResourceUtil.getFile(editor.getEditorInput());
    return file == null ? StructuredSelection.EMPTY : new StructuredSelection(file);
  }
}
