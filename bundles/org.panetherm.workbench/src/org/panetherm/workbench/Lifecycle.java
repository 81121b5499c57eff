package org.panetherm.workbench;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;

/** What happens when the workbench starts and ends. */
final class Lifecycle extends WorkbenchAdvisor {
  private final Optional<Path> wanted;
  private final Handover handover;
  private Optional<Thread> listener = Optional.empty();

  Lifecycle(Optional<Path> wanted, Handover handover) {
    this.wanted = wanted;
    this.handover = handover;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    Pictures.declareThoseOfThePlatform(configurer);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public String getMainPreferencePageId() {
    return SettingsPage.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new MainWindow(configurer);
  }

  @Override
  public void postStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    if (root.getProjects().length > 0) {
      Job.create(
              "Looking for changed files",
              (ICoreRunnable) monitor -> root.refreshLocal(IResource.DEPTH_INFINITE, monitor))
          .schedule();
    } else if (wanted.isEmpty()) {
      Welcome.show(Opening.window());
    }
    wanted.ifPresent(Opening::open);
    listener =
        Optional.of(handover.listen(path -> workbench.getDisplay().asyncExec(() -> raise(path))));
  }

  private static void raise(Optional<Path> path) {
    Shell shell = Opening.window().getShell();
    shell.setMinimized(false);
    shell.forceActive();
    path.ifPresent(Opening::open);
  }

  @Override
  public void postShutdown() {
    listener.ifPresent(Thread::interrupt);
    // Saving would wait for a running calculation.
    Calculation.stop();
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.of(Lifecycle.class).log(e.getStatus());
    }
  }
}
