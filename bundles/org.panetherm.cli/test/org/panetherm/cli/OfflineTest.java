package org.panetherm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.DataFile;

/**
 * Inputs name a listener of this test, and nobody may call. It never answers, so the timeout ends a
 * caller's wait.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OfflineTest {
  private static final String SECRET = "Outsider";

  @TempDir Path folder;
  private ServerSocketChannel listener;
  private String address;

  @BeforeEach
  void listen() throws IOException {
    listener = ServerSocketChannel.open().bind(new InetSocketAddress("127.0.0.1", 0));
    listener.configureBlocking(false);
    address = "http://127.0.0.1:" + listener.socket().getLocalPort() + "/x";
  }

  @AfterEach
  void nobodyHasCalled() throws IOException {
    try (ServerSocketChannel closing = listener) {
      assertNull(closing.accept());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import \"%s.glaz\"",
        "climate K { weather \"%s.epw\" }",
        "glazing G { pane 4 mm { spectrum \"%s.csv\" } }"
      })
  void anAddressIsNoPath(String text) throws IOException {
    Run run = Run.of("check", Files.writeString(folder.resolve("a.glaz"), text.formatted(address)));
    assertEquals(2, run.status());
    assertTrue(run.err().contains("fetches nothing"), run.err());
  }

  @Test
  void storedResultsFollowNoReference() throws IOException {
    String whole = new String(StoredResults.NONE.toXmi(), UTF_8);
    String xmi = whole.substring(0, whole.lastIndexOf("<!--"));
    String seal = whole.substring(xmi.length());
    assertTrue(StoredResults.fromXmi(sealed(xmi, seal)).isPresent());
    String foreign =
        "<f:Root xmlns:f='%s' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' %s/>\n";
    for (String text :
        new String[] {
          xmi.replaceFirst("\\?>", "?>" + doctype("r")),
          foreign.formatted(address, ""),
          foreign.formatted("urn:f", "xsi:schemaLocation='urn:f " + address + "'"),
          "<Root xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='"
              + address
              + "'/>\n"
        }) {
      assertFalse(StoredResults.fromXmi(sealed(text, seal)).isPresent(), text);
    }
    String linked =
        xmi.replaceFirst(
            "<(\\S+FileResult)([^>]*)/>", "<$1$2><subjects href='" + address + "#/'/></$1>");
    assertNotEquals(xmi, linked);
    StoredResults.fromXmi(sealed(linked, seal)).ifPresent(StoredResults::toXmi);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void aPluginWithADocumentTypeIsLeftOut(String encoding) throws IOException {
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    try (FileSystem jar =
        FileSystems.newFileSystem(plugins.resolve("a.jar"), Map.of("create", "true"))) {
      Files.createDirectory(jar.getPath("META-INF"));
      Files.writeString(jar.getPath("META-INF/MANIFEST.MF"), "Bundle-SymbolicName: acme\n");
      Files.writeString(
          jar.getPath("plugin.xml"),
          doctype("plugin") + "<plugin>&near;&far;</plugin>",
          Charset.forName(encoding));
    }
    Run run = Run.of("extensions", "--plugins", plugins);
    assertTrue((run.out() + run.err()).contains("has a document type"), run.out() + run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[Content_Types].xml",
        "xl/workbook.xml",
        "xl/_rels/workbook.xml.rels",
        "xl/styles.xml",
        "xl/sharedStrings.xml",
        "xl/worksheets/sheet1.xml"
      })
  void aWorkbookIsReadWithoutItsEntities(String part) throws IOException {
    Path example = Run.EXAMPLES.resolve("facade.glaz");
    Path book = folder.resolve("book.xlsx");
    Run.of("check", example, "--format", "xlsx", "-o", book);
    try (FileSystem zip = FileSystems.newFileSystem(book)) {
      String xml = Files.readString(zip.getPath(part));
      Files.writeString(
          zip.getPath(part),
          xml.replaceFirst("\\?>", "?>" + doctype("r")).replace(">007<", ">&near;&far;<"));
    }
    String text = Files.readString(example).replace("facade.csv", "book.xlsx");
    Run run = Run.of("check", Files.writeString(folder.resolve("a.glaz"), text));
    assertNotEquals(3, run.status(), run.err());
    assertFalse((run.out() + run.err()).contains(SECRET));
  }

  private String doctype(String root) throws IOException {
    Path near = Files.writeString(folder.resolve("near.txt"), SECRET);
    return "<!DOCTYPE %s SYSTEM '%s' [<!ENTITY near SYSTEM '%s'><!ENTITY far SYSTEM '%s'>]>"
        .formatted(root, address, near.toUri(), address);
  }

  /** With a true checksum, or the text would never reach the parser. */
  private static byte[] sealed(String xmi, String seal) {
    String digest = new DataFile(xmi.getBytes(UTF_8)).digest();
    return (xmi + seal.replaceFirst("[0-9a-f]{64}", digest)).getBytes(UTF_8);
  }
}
