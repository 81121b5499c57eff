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

  /** Small glasses that are no plain rectangles, with a check of these properties. */
  static Path shapes(Path folder, String properties) throws IOException {
    return Files.writeString(
        folder.resolve("shapes.glaz"),
        """
        site Here { latitude 49.86 deg  longitude 8.68 deg }
        climate Frost { irradiance 1000 W/m²  outdoor -10 °C }
        glazing Single { pane 6 mm { absorptance 40 %% } }
        window Plain { glazing Single  size 500 mm x 500 mm  frame Timber }
        window Gable { glazing Single  outline triangle 800 mm x 600 mm  frame Timber }
        window Drilled { glazing Single  size 600 mm x 500 mm  frame Timber  hole 20 mm at 250 mm x 350 mm }
        module Thin {
          size 600 mm x 400 mm
          front glass 3 mm
          encapsulant 1 mm
          back glass 3 mm { hole 12 mm at 150 mm x 330 mm }
          thin film { margin 12 mm x 12 mm }
        }
        check Study { accuracy draft  %s }
        """
            .formatted(properties));
  }

  @Test
  void aRectangleSaysThatItExportsTheVolume() throws IOException {
    Run run = export(shapes(folder, "window Plain  climate Frost  method 3D steady"));
    assertTrue(
        run.out().contains("the volume model, whereas the check uses sheets"),
        run.out() + run.err());
  }

  @Test
  void aGableExportsItsOutlineAndNoHeatModel() throws IOException {
    Path file = shapes(folder, "window Gable  climate Frost  method 3D steady");
    assertEquals(0, export(file).status());
    var pane =
        Run.ENGINE
            .export()
            .apply(file, ExportChoice.GOVERNING)
            .snapshot()
            .orElseThrow()
            .freePanes()
            .get(0);
    double area = 0;
    for (int[] cell : pane.cells()) {
      for (int i = 0; i < 3; i++) {
        area += pane.x()[cell[i]] * (pane.y()[cell[(i + 1) % 3]] - pane.y()[cell[(i + 2) % 3]]) / 2;
      }
    }
    assertEquals(0.8 * 0.6 / 2, area, 1e-6);
    assertTrue(
        Files.readString(folder.resolve("out.vtu"))
            .contains("NumberOfCells=\"" + pane.cells().length + "\""));
    assertEquals(
        2,
        Run.of("export", file, "--format", "inp", "--heat-only", "-o", folder.resolve("out.inp"))
            .status());
  }

  @Test
  void aTimedBandNeverExportsAsIfItStoodStill() throws IOException {
    String band =
        "window Plain  site Here  facing S  situation cold  shadow horizontal 600 mm at 10 h to 100 mm at 11 h  method ";
    Run moving = export(shapes(folder, band + "3D transient"));
    assertTrue(moving.out().contains("the plates alone"), moving.out() + moving.err());
    Run standing = export(shapes(folder, band + "2D steady"));
    assertEquals(2, standing.status());
    assertTrue(standing.err().contains("only lets its worst shape stand"), standing.err());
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
