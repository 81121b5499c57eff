package org.panetherm.pdf;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.Diagnostic;
import com.openhtmltopdf.util.LogMessageId.LogMessageId0Param;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.UUID;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.w3c.dom.Document;

/**
 * Sets XHTML with inline SVG as a PDF. The style is CSS 2.1 with paged media, so neither flex nor
 * grid. All text is set in DejaVu Sans, regular or bold; a letter that it lacks is shown as U+FFFD.
 * Only {@code data:} addresses are read, and the same input gives the same bytes.
 */
public final class Pdf {
  static {
    Libraries.prepare();
  }

  private Pdf() {}

  /**
   * Returns the whole file.
   *
   * @throws IllegalArgumentException if the text is not well-formed XML, or a drawing is faulty
   * @throws UncheckedIOException if Java cannot use fonts on this machine
   */
  public static synchronized byte[] of(String xhtml) {
    Document source = Xhtml.parse(xhtml);
    var bytes = new ByteArrayOutputStream();
    try (var document = new PDDocument();
        PdfBoxRenderer renderer = builder(source, document).buildPdfRenderer()) {
      Typeface.requireFontSystem();
      renderer.layout();
      renderer.createPDFWithoutClosing();
      // Both would otherwise come from the clock.
      document.getDocumentInformation().setCreationDate(null);
      document.setDocumentId(
          UUID.nameUUIDFromBytes(xhtml.getBytes(StandardCharsets.UTF_8)).getMostSignificantBits());
      document.save(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return bytes.toByteArray();
  }

  private static PdfRendererBuilder builder(Document source, PDDocument document) {
    var builder = new PdfRendererBuilder();
    builder.withW3cDocument(source, null);
    builder.usePDDocument(document);
    builder.withProducer("Panetherm");
    builder.useReplacementText("\ufffd");
    builder.useSVGDrawer(new BatikSVGDrawer(BatikSVGDrawer.SvgScriptMode.SECURE, Set.of("data")));
    builder.useUriResolver((base, address) -> isInside(address) ? address : null);
    for (var moment : ExternalResourceControlPriority.values()) {
      builder.useExternalResourceAccessControl((address, type) -> isInside(address), moment);
    }
    builder.withDiagnosticConsumer(Pdf::refuseLostDrawing);
    Typeface.addTo(builder);
    return builder;
  }

  /** The renderer would leave a blank and go on. */
  private static void refuseLostDrawing(Diagnostic diagnostic) {
    if (diagnostic.getLogMessageId() == LogMessageId0Param.EXCEPTION_SVG_COULD_NOT_DRAW) {
      throw new IllegalArgumentException("A drawing could not be set.", diagnostic.getError());
    }
  }

  private static boolean isInside(String address) {
    return address != null && (address.startsWith("data:") || Typeface.isAt(address));
  }
}
