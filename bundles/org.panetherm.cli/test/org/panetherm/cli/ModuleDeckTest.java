package org.panetherm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CalculiX, an independent program, solves the plate and the layered model of modules. */
class ModuleDeckTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frame | climate Cold  method 3D steady",
        "absorptance 90 % | climate Cold  operation mpp  method 2D steady",
        "absorptance 90 % | site Here  facing S  situation cold  shadow vertical  mounting ventilated { gap 50 mm  height 3 m }  method 2D transient",
        "absorptance 90 % | climate Cold  mounting insulating Unit  method 3D steady"
      })
  void calculixMeetsOurModules(String module, String check)
      throws IOException, InterruptedException {
    String text =
        DeclareCommandTest.module("Small", "", module)
            + """
        climate Cold { irradiance 1000 W/m²  outdoor -10 °C }
        site Here { latitude 49.86 deg  longitude 8.68 deg }
        glazing Unit { spacer WarmEdge  pane 4 mm { absorptance 10 %% }  gap 16 mm  pane 4 mm { absorptance 10 %% } }
        check Study { module Small  accuracy draft  %s }
        """
                .formatted(check);
    CalculixTest.compare(Files.writeString(folder.resolve("module.glaz"), text), List.of(0, 1));
  }
}
