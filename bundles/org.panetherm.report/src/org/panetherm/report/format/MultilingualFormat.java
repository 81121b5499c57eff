package org.panetherm.report.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.ResultFormat;

/** A format that writes English unless it is asked for another language. */
public interface MultilingualFormat extends ResultFormat {
  @Override
  default void write(List<CheckedFile> files, Detail detail, OutputStream out) throws IOException {
    write(files, detail, Locale.ENGLISH, out);
  }

  @Override
  void write(List<CheckedFile> files, Detail detail, Locale language, OutputStream out)
      throws IOException;
}
