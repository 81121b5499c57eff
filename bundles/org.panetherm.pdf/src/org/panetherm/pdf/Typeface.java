package org.panetherm.pdf;

import com.openhtmltopdf.extend.FSStream;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The fonts in this bundle. They stand for every family, so no machine's own fonts are used. */
enum Typeface implements FSStream {
  REGULAR("DejaVuSans.ttf", 400),
  BOLD("DejaVuSans-Bold.ttf", 700);

  /** A name of its own, as Batik would prefer an installed font of the same name. */
  static final String FAMILY = "PanethermSans";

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
    return Arrays.stream(values()).map(Typeface::rule).collect(Collectors.joining())
        + "* { font-family: "
        + FAMILY
        + " !important }";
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

  private String rule() {
    return "@font-face { font-family: %s; font-weight: %s; src: url('%s') }"
        .formatted(FAMILY, weight, address());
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
