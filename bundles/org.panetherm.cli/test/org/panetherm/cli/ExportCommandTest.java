package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.cli.Patterns.said;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.ExportChoice;

/** What {@code export} chooses, refuses and writes. */
class ExportCommandTest {
  @TempDir Path folder;

  /** The example's window, with a check of these properties. */
  static Path study(Path folder, String properties) throws IOException {
    String example = Files.readString(Run.PASSING);
    return Files.writeString(
        folder.resolve("study.glaz"),
        example.substring(0, example.indexOf("check Study"))
            + "check Study { window Office site Darmstadt accuracy draft "
            + properties
            + " }\n");
  }

  private Run export(Path file, Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of("export", file, "--format", "vtu", "-o", folder.resolve("out.vtu")),
                Stream.of(options))
            .toArray());
  }

  @Test
  void theGoverningCaseIsTheDefault() throws IOException {
    Path file = study(folder, "facing N, SW  shadow none, horizontal  method 1D steady, 2D steady");
    assertTrue(export(file).out().endsWith("2D steady, SW, warm, shadow horizontal 200 mm\n"));
    assertTrue(
        export(file, "--facing", "n", "--situation", "cold", "--shadow", "1")
            .out()
            .endsWith("2D steady, N, cold, shadow none\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "--method,1D-steady,has no mesh",
    "--method,3D-steady,'one of: 1D-steady, 2D-steady'",
    "--facing,E,one of: SW",
    "--shadow,2,one of: 1",
    "--pane,4,'one of: 1, 2, 3'",
    "--check,Other,one of: Study",
    "--situation,wet,'one of: cold, warm'"
  })
  void aChoiceThatCannotBeMetLeavesTheOldFile(String option, String value, String message)
      throws IOException {
    Path old = Files.writeString(folder.resolve("out.vtu"), "old");
    Run run = export(study(folder, "facing SW method 1D steady, 2D steady"), option, value);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(message), run.err());
    assertEquals("old", Files.readString(old));
  }

  @Test
  void anImportIsNeverOverwritten() throws IOException {
    Path file = study(folder, "facing SW method 2D steady");
    Path imported = Files.writeString(folder.resolve("parts.glaz"), "// parts\n");
    Files.writeString(file, "import \"parts.glaz\"\n" + Files.readString(file));
    Files.createLink(folder.resolve("out.vtu"), imported); // A hard link hides the name .glaz.
    Run run = export(file);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(said("output-file.is-input")), run.err());
    assertEquals("// parts\n", Files.readString(imported));
  }

  @Test
  void theVtuFileHoldsTheTemperatures() throws Exception {
    Path file = study(folder, "facing SW method 2D steady");
    assertEquals(0, export(file).status());
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("out.vtu").toFile());
    String text = document.getElementsByTagName("PointData").item(0).getTextContent().strip();
    ByteBuffer bytes =
        ByteBuffer.wrap(Base64.getDecoder().decode(text)).order(ByteOrder.LITTLE_ENDIAN);
    int length = bytes.getInt();
    assertEquals(bytes.remaining(), length);
    double[] expected =
        Run.ENGINE
            .export()
            .apply(file, ExportChoice.GOVERNING)
            .snapshot()
            .orElseThrow()
            .body()
            .temperatures();
    double[] written = new double[expected.length];
    bytes.asDoubleBuffer().get(written);
    assertArrayEquals(expected, written);
  }
}
