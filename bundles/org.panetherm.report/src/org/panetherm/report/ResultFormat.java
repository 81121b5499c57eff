package org.panetherm.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.panetherm.report.console.TextFormat;
import org.panetherm.report.format.CsvFormat;
import org.panetherm.report.format.JsonFormat;
import org.panetherm.report.format.JunitFormat;
import org.panetherm.report.format.SarifFormat;
import org.panetherm.report.format.XlsxFormat;

/**
 * A way to write results, at the extension point {@code org.panetherm.report.formats}. The same
 * results give the same bytes, in every locale. Implementations hold no state, and do not change
 * the results. Each number in those comes with its unit; a pane's stress and strength are in MPa.
 */
public interface ResultFormat {
  /** How much a format shows. A format with only one level ignores it. */
  enum Detail {
    NORMAL,
    VERBOSE
  }

  /** As a user asks for it, such as {@code csv}: small letters, digits and hyphens. */
  String name();

  /** Writes one document for all the files. Flushes the stream and leaves it open. */
  void write(List<CheckedFile> files, Detail detail, OutputStream out) throws IOException;

  /** The same with its sentences in a language. A format that knows only one need not have this. */
  default void write(List<CheckedFile> files, Detail detail, Locale language, OutputStream out)
      throws IOException {
    write(files, detail, out);
  }

  /** The formats that come with Panetherm. */
  static List<ResultFormat> builtIn() {
    return List.of(
        new TextFormat(),
        new CsvFormat(),
        new JsonFormat(),
        new SarifFormat(),
        new JunitFormat(),
        new XlsxFormat());
  }
}
