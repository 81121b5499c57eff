package org.panetherm.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A way to write results. The same results give the same bytes, in every locale. */
public interface ResultFormat {
  /** How much a format shows. A format with only one level ignores it. */
  enum Detail {
    NORMAL,
    VERBOSE
  }

  /** The name by which a user asks for this format, such as {@code csv}. */
  String name();

  /** Writes one document for all the files. Flushes the stream and leaves it open. */
  void write(List<CheckedFile> files, Detail detail, OutputStream out) throws IOException;

  /** The formats that come with Panetherm. */
  static List<ResultFormat> builtIn() {
    return List.of(new TextFormat(), new CsvFormat(), new JsonFormat());
  }
}
