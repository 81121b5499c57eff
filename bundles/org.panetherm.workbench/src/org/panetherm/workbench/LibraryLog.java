package org.panetherm.workbench;

import org.apache.log4j.AppenderSkeleton;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.spi.LoggingEvent;
import org.eclipse.core.runtime.ILog;

/** Sends the errors that Xtext logs through log4j to the Error Log, and drops the rest. */
final class LibraryLog extends AppenderSkeleton {
  static void install() {
    Logger.getRootLogger().setLevel(Level.ERROR);
    Logger.getRootLogger().addAppender(new LibraryLog());
  }

  @Override
  protected void append(LoggingEvent event) {
    var cause = event.getThrowableInformation();
    ILog.of(LibraryLog.class)
        .error(event.getRenderedMessage(), cause == null ? null : cause.getThrowable());
  }

  @Override
  public boolean requiresLayout() {
    return false;
  }

  @Override
  public void close() {
    // The Error Log belongs to the platform.
  }
}
