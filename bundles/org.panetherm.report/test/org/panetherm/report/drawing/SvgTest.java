package org.panetherm.report.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class SvgTest {
  private static Document parsed(Shape shape) throws Exception {
    String svg = Svg.of(new Drawing(40, 30, List.of(shape), (x, y) -> Optional.empty()));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void aUsersTextStaysText() throws Exception {
    String name = "</text><b>\"Süd\" & 100 %s ]]>";
    Document svg =
        parsed(new Shape.Label(name + (char) 1, 0, 0, Shape.Anchor.START, 10, false, 0, 0));
    assertEquals(name + " ", svg.getElementsByTagName("text").item(0).getTextContent());
    assertEquals(0, svg.getElementsByTagName("b").getLength());
  }

  @Test
  void aRasterIsEmbeddedAsTheJdkReadsIt() throws Exception {
    int[] pixels = {0xff102030, 0, 0x80ff0000, 0xffffffff, 0xff00ff00, 0xff0000ff};
    String[] address =
        ((Element)
                parsed(new Shape.Raster(1, 2, 3, 2, pixels)).getElementsByTagName("image").item(0))
            .getAttribute("href")
            .split(",");
    assertEquals("data:image/png;base64", address[0]);
    assertArrayEquals(
        pixels,
        ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(address[1])))
            .getRGB(0, 0, 3, 2, null, 0, 3));
  }
}
