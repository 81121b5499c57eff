package org.panetherm.pdf;

import com.openhtmltopdf.extend.FSStream;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.panetherm.text.ExplainedIoException;

/** The fonts in this bundle. They stand for every family, so no machine's own fonts are used. */
enum Typeface implements FSStream {
  REGULAR("DejaVuSans.ttf", 400),
  BOLD("DejaVuSans-Bold.ttf", 700);

  /** A name of its own, as Batik would prefer an installed font of the same name. */
  static final String FAMILY = "PanethermSans";

  /** Batik takes the first face of a family whatever the weight, so bold is a family for it. */
  static final String BOLD_FAMILY = "PanethermSansBold";

  private static final String SCHEME = "typeface";

  /** What the renderer calls the generic families, which the margins of a page may ask for. */
  private static final List<String> GENERIC = List.of("Serif", "SansSerif", "Monospaced");

  private final String file;
  private final int weight;

  Typeface(String file, int weight) {
    this.file = file;
    this.weight = weight;
  }

  /** Only rules in a style sheet reach the drawings as well as the text. */
  static String styleSheet() {
    return REGULAR.rule(FAMILY)
        + BOLD.rule(FAMILY)
        + BOLD.rule(BOLD_FAMILY)
        + "* { font-family: "
        + FAMILY
        + " !important }";
  }

  /** Java reads no font, not even one of ours, on a machine that has none installed. */
  static void requireFontSystem() throws IOException {
    try (InputStream font = REGULAR.getStream()) {
      Font.createFont(Font.TRUETYPE_FONT, font);
    } catch (IOException | FontFormatException | LinkageError | InternalError e) {
      throw new ExplainedIoException(PdfText.NO_FONTS.of(), e);
    }
  }

  static boolean isAt(String address) {
    return Arrays.stream(values()).anyMatch(face -> face.address().equals(address));
  }

  static void addTo(PdfRendererBuilder builder) {
    builder.useProtocolsStreamImplementation(
        address -> BOLD.address().equals(address) ? BOLD : REGULAR, SCHEME);
    for (String family : GENERIC) {
      for (Typeface face : values()) {
        builder.useFont(face::getStream, family, face.weight, FontStyle.NORMAL, true);
      }
    }
  }

  private String address() {
    return SCHEME + ":/" + file;
  }

  private String rule(String family) {
    return "@font-face { font-family: %s; font-weight: %s; src: url('%s') }"
        .formatted(family, weight, address());
  }

  @Override
  public InputStream getStream() {
    return Typeface.class.getResourceAsStream("fonts/" + file);
  }

  @Override
  public Reader getReader() {
    return new InputStreamReader(getStream(), StandardCharsets.ISO_8859_1);
  }
}
