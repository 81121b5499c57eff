package org.panetherm.pdf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;

  @TempDir Path folder;

  @Test
  void setsGreekAndUmlautsOnNumberedPages() throws IOException {
    String text = text(Pdf.of(page("<p>σ ΔT N/mm² Süd &lt;b&gt;</p>" + "<p>x</p>".repeat(40))));
    assertTrue(text.contains("σ ΔT N/mm² Süd <b>"), text);
    assertTrue(text.contains("2 / 2"), text);
  }

  @Test
  void drawsLetteringAndEmbeddedImages() throws IOException {
    byte[] pdf = Pdf.of(page(drawing(embedded())));
    assertTrue(shows(pdf, RED));
    assertTrue(shows(pdf, BLUE));
  }

  @Test
  void drawsBoldLetteringWithMoreInk() throws IOException {
    String bold = page(drawing(embedded()));
    long regular = pixels(Pdf.of(bold.replace("font-weight=\"bold\"", "")), BLUE);
    assertTrue(pixels(Pdf.of(bold), BLUE) > 1.3 * regular);
  }

  @Test
  void givesTheSameBytesSilentlyAndWithoutADate() throws IOException {
    String page = page("<p style='display: grid'>Glass <b>edge</b></p>" + drawing(embedded()));
    var printed = new ByteArrayOutputStream();
    PrintStream before = System.err;
    System.setErr(new PrintStream(printed));
    try {
      assertArrayEquals(Pdf.of(page), Pdf.of(page));
    } finally {
      System.setErr(before);
    }
    assertEquals("", printed.toString());
    try (PDDocument document = Loader.loadPDF(Pdf.of(page))) {
      assertEquals(null, document.getDocumentInformation().getCreationDate());
    }
  }

  @Test
  void readsNoFile() throws IOException {
    String image = Files.write(folder.resolve("red.png"), redSquare()).toUri().toString();
    Path style = Files.writeString(folder.resolve("red.css"), "p { background: #f00 }");
    Path words = Files.writeString(folder.resolve("words.txt"), "outside");
    byte[] pdf =
        Pdf.of(
            page("<p>inside &words;</p><img src='" + image + "'/>" + drawing(image))
                .replace("html>\n", "html [<!ENTITY words SYSTEM '" + words.toUri() + "'>]>")
                .replace("<head>", "<head><link rel='stylesheet' href='" + style.toUri() + "'/>"));
    assertFalse(shows(pdf, RED));
    assertTrue(shows(pdf, BLUE));
    assertTrue(text(pdf).contains("inside"));
    assertFalse(text(pdf).contains("outside"));
  }

  @Test
  void refusesWhatIsNotXml() {
    assertThrows(IllegalArgumentException.class, () -> Pdf.of("<html><br></html>"));
  }

  @Test
  void losesNoDrawingInSilence() throws IOException {
    String faulty =
        page(drawing(embedded()).replace("<text ", "<rect width='-1' height='1'/><text "));
    assertThrows(IllegalArgumentException.class, () -> Pdf.of(faulty));
  }

  private static String page(String body) {
    return """
        <!DOCTYPE html>
        <html xmlns="http://www.w3.org/1999/xhtml"><head><style>
        @page { @bottom-right { font-family: sans-serif; content: counter(page) " / " counter(pages) } }
        </style></head><body>%s</body></html>"""
        .formatted(body);
  }

  private static String drawing(String image) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="300" height="100" font-family="sans-serif">
        <image width="40" height="40" href="%s"/>
        <text x="50" y="70" font-size="60" font-weight="bold" fill="#00f">σ 12</text></svg>"""
        .formatted(image);
  }

  private static String embedded() throws IOException {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(redSquare());
  }

  private static byte[] redSquare() throws IOException {
    var image = new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < 64; i++) {
      image.setRGB(i % 8, i / 8, RED);
    }
    var bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  private static String text(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFTextStripper().getText(document);
    }
  }

  private static boolean shows(byte[] pdf, int colour) throws IOException {
    return pixels(pdf, colour) > 0;
  }

  private static long pixels(byte[] pdf, int colour) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      BufferedImage page = new PDFRenderer(document).renderImage(0);
      int width = page.getWidth();
      return Arrays.stream(page.getRGB(0, 0, width, page.getHeight(), null, 0, width))
          .filter(pixel -> pixel == colour)
          .count();
    }
  }
}
