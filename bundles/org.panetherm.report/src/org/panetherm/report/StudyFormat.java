package org.panetherm.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.panetherm.analysis.Studied;
import org.panetherm.model.results.StudyResult;
import org.panetherm.report.console.StudyText;
import org.panetherm.report.format.StudyCsv;
import org.panetherm.report.format.StudyJson;

/** The ways to print the results of studies, all in UTF-8. */
public enum StudyFormat {
  TEXT,
  CSV,
  JSON;

  /** Its name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The table of {@link #TEXT}, for a front end that sets it itself. */
  public static Passage.Columns table(StudyResult study) {
    return (Passage.Columns) StudyText.table(study).passage(Locale.ENGLISH);
  }

  /** Writes the studies of a file, and flushes. */
  public void write(Studied studied, OutputStream out) throws IOException {
    write(studied, Locale.ENGLISH, out);
  }

  /** The same with its sentences in a language. CSV is English in all. */
  public void write(Studied studied, Locale language, OutputStream out) throws IOException {
    switch (this) {
      case TEXT -> StudyText.write(studied.studies(), language, out);
      case CSV -> StudyCsv.write(studied.studies(), out);
      case JSON -> StudyJson.write(studied, language, out);
    }
  }
}
