package org.panetherm.workbench;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Shows a file or a folder of the disk in the window. */
public final class Opening {
  private Opening() {}

  /** Returns at once; the project is read in the background. */
  public static void open(Path path) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    Job.create(
            "Opening " + path,
            monitor -> {
              Runnable answer = adopt(path, monitor);
              if (!display.isDisposed()) {
                display.asyncExec(answer);
              }
              return Status.OK_STATUS;
            })
        .schedule();
  }

  private static Runnable adopt(Path path, IProgressMonitor monitor) {
    try {
      IResource resource = Folders.adopt(path, monitor);
      return () -> show(resource);
    } catch (CoreException e) {
      return () -> MessageDialog.openError(window().getShell(), "Cannot Open", e.getMessage());
    }
  }

  static void chooseFile(Shell shell) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("Open File");
    dialog.setFilterExtensions(new String[] {"*.glaz", "*"});
    dialog.setFilterNames(new String[] {"Glazing files", "All files"});
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(Opening::open);
  }

  static void chooseFolder(Shell shell) {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText("Open Folder");
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(Opening::open);
  }

  static void show(IResource resource) {
    IWorkbenchPage page = window().getActivePage();
    try {
      BasicNewResourceWizard.selectAndReveal(resource, window());
      if (resource instanceof IFile file) {
        IDE.openEditor(page, file);
      } else if (page.findView(IPageLayout.ID_PROJECT_EXPLORER)
          instanceof CommonNavigator explorer) {
        explorer.getCommonViewer().expandToLevel(resource, 1);
      }
      Welcome.close(page);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }
}
