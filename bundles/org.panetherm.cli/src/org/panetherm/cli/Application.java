package org.panetherm.cli;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The command line inside an Eclipse installation, as {@code org.panetherm.cli.application}. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    context.applicationRunning();
    // Ends the process itself: Eclipse's launcher would report a failed verdict as a crash.
    Main.main((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // A command runs to its end.
  }
}
