package org.panetherm.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench, or hands {@code -open PATH} to the window that has the workspace. */
public final class Application implements IApplication {
  private static final Integer REFUSED = 2;

  @Override
  public Object start(IApplicationContext context) throws InterruptedException {

    Optional<Path> wanted = wanted(Platform.getApplicationArgs());
    Location location = Platform.getInstanceLocation();
    Path workspace = new java.io.File(location.getURL().getFile()).toPath();
    Handover handover = new Handover(workspace.resolve(".metadata/requests"));
    try {
      Files.createDirectories(workspace);
      if (!location.lock()) {
        return handOver(handover, wanted, workspace);
      }
    } catch (IOException e) {
      return refuse(
          "Cannot write to the workspace "
              + workspace
              + ". Set PANETHERM_WORKSPACE to another folder.");
    }
    LibraryLog.install();
    // Without a desktop's session manager, SWT would complain on standard error.
    System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    Display.setAppName("Panetherm");
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | UnsatisfiedLinkError e) {
      return refuse(
          "Cannot open a window. Check DISPLAY, and that GTK 3 is installed: " + e.getMessage());
    }
    try {
      PlatformUI.createAndRunWorkbench(display, new Lifecycle(wanted, handover));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  private static Optional<Path> wanted(String[] args) {
    int at = List.of(args).indexOf("-open");
    return at < 0 || at + 1 == args.length
        ? Optional.empty()
        : Optional.of(Path.of(args[at + 1]).toAbsolutePath());
  }

  private static Integer handOver(Handover handover, Optional<Path> wanted, Path workspace)
      throws IOException, InterruptedException {
    if (handover.send(wanted, Duration.ofMinutes(1))) {
      say(
          wanted
              .map(path -> "passed " + path + " to the open window.")
              .orElse("the window is already open."));
      return EXIT_OK;
    }
    return refuse(
        "The workspace "
            + workspace
            + " is in use by a window that does not answer."
            + " Close it, or set PANETHERM_WORKSPACE to another folder.");
  }

  private static Integer refuse(String message) {
    say("error: " + message);
    // Keeps the launcher from reporting the status as a crash.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return REFUSED;
  }

  private static void say(String message) {
    System.err.println("panetherm: " + message);
  }
}
