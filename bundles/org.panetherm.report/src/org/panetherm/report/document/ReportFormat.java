package org.panetherm.report.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.pdf.Pdf;
import org.panetherm.text.ExplainedIoException;
import org.panetherm.text.Key;

/** The kinds of file that a report can be. */
public enum ReportFormat {
  HTML,
  PDF;

  private enum ReportFormatText implements Key {
    NO_PDF
  }

  /** The one that a file's name asks for by its ending, in any letter case. */
  public static Optional<ReportFormat> of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT).replaceFirst("\\.HTM$", ".HTML");
    return Stream.of(values()).filter(format -> name.endsWith("." + format.name())).findFirst();
  }

  byte[] bytes(String xhtml) throws IOException {
    try {
      return this == PDF ? Pdf.of(xhtml) : xhtml.getBytes(StandardCharsets.UTF_8);
    } catch (UncheckedIOException e) {
      throw new ExplainedIoException(ReportFormatText.NO_PDF.of(e), e);
    }
  }
}
