package org.panetherm.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.panetherm.analysis.Studied;

/** The ways to print the results of studies, all in UTF-8. */
public enum StudyFormat {
  TEXT,
  CSV,
  JSON;

  /** Its name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Writes the studies of a file, and flushes. */
  public void write(Studied studied, OutputStream out) throws IOException {
    switch (this) {
      case TEXT -> StudyText.write(studied.studies(), out);
      case CSV -> StudyCsv.write(studied.studies(), out);
      case JSON -> StudyJson.write(studied, out);
    }
  }
}
