package org.panetherm.pdf;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The listener never answers, so the timeout ends a caller's wait. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OfflineTest {
  private static final String PAGE =
      """
      <!DOCTYPE html SYSTEM 'URL' [<!ENTITY far SYSTEM 'URL'>]>
      <html xmlns='http://www.w3.org/1999/xhtml'><head><link rel='stylesheet' href='URL'/>
      <style>@import url(URL); @font-face { font-family: far; src: url(URL) }
      p { font-family: far; background: url(URL) }</style></head>
      <body><p>a &far;</p><img src='URL'/>
      <svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='9' height='9'>%s</svg>
      </body></html>""";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<image width='9' height='9' xlink:href='URL'/>",
        "<use xlink:href='URL#a'/>",
        "<rect width='9' height='9' fill='url(URL#a)'/>",
        "<style>@import url(URL);</style><rect width='9' height='9'/>"
      })
  void aPageFetchesNothing(String drawing) throws IOException {
    try (var listener = ServerSocketChannel.open().bind(new InetSocketAddress("127.0.0.1", 0))) {
      listener.configureBlocking(false);
      String address = "http://127.0.0.1:" + listener.socket().getLocalPort() + "/x";
      try {
        assertTrue(Pdf.of(PAGE.formatted(drawing).replace("URL", address)).length > 0);
      } catch (IllegalArgumentException refused) {
        assertTrue(!drawing.isEmpty() && refused.getMessage().contains("drawing"), drawing);
      }
      assertNull(listener.accept());
    }
  }
}
