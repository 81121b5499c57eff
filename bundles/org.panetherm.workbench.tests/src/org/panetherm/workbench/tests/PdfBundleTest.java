package org.panetherm.workbench.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.panetherm.pdf.Pdf;
import org.panetherm.report.drawing.Drawing;
import org.panetherm.report.drawing.Shape;
import org.panetherm.report.drawing.Svg;

/** Under OSGi, the renderer must find its fonts, Batik's parts and the reader of images. */
class PdfBundleTest {
  @Test
  void setsTextAndADrawingWithAnImage() {
    List<Shape> shapes =
        List.of(
            new Shape.Raster(0, 0, 37, 23, new int[37 * 23]),
            new Shape.Line(new double[] {0, 0, 90, 40}, 0, 1, 3),
            new Shape.Label("σ", 50, 30, Shape.Anchor.START, 12, true, 0, 0));
    String svg = Svg.of(new Drawing(100, 50, shapes, (x, y) -> Optional.empty()));
    String page = "<html xmlns='http://www.w3.org/1999/xhtml'><body>N/mm²" + svg + "</body></html>";
    String pdf = new String(Pdf.of(page), ISO_8859_1);
    assertTrue(pdf.startsWith("%PDF-"));
    assertTrue(pdf.contains("/Length1"), "an embedded font");
    assertTrue(pdf.contains("/Width 37"), "the image");
  }
}
