package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.cli.Patterns.said;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.glazing.Treatment;
import org.panetherm.text.Text;

class AdviseCommandTest {
  @TempDir Path folder;

  @Test
  void printsTheAdviceAndEndsAsCheckDoes() {
    Run failing = Run.of("advise", Run.FAILING);
    assertEquals(1, failing.status());
    Text remedy = Text.of(said("lever.glass", Treatment.HEAT_STRENGTHENED.text())).capitalised();
    assertTrue(failing.out().contains(remedy.english()), failing.out());
    assertTrue(failing.out().lines().allMatch(line -> line.length() <= 100), failing.out());
    Run passing = Run.of("advise", Run.PASSING);
    assertEquals(0, passing.status());
    assertTrue(
        passing.out().contains(said("adviser.reserve", "", "…").split("…")[0]), passing.out());
    assertEquals(2, Run.of("advise", folder.resolve("missing.glaz")).status());
    assertEquals(2, Run.of("advise", Run.PASSING, "--format", "csv").status());
  }

  @Test
  void anEditFromTheJsonMakesTheFilePass() throws IOException {
    String text =
        """
        climate Sun { irradiance 800 W/m²  outdoor -5 °C }
        glazing Dark { pane 6 mm { absorptance 60 % } }
        window Front { glazing Dark  size 1 m x 2 m }
        check Trial { window Front  climate Sun  resistance EN16612 }
        """;
    Path file = Files.writeString(folder.resolve("a.glaz"), text);
    JsonObject json =
        JsonParser.parseString(Run.of("advise", file, "--format", "json").out()).getAsJsonObject();
    for (String list : List.of("checks", "panes", "options", "edits")) {
      json = json.getAsJsonArray(list).get(0).getAsJsonObject();
    }
    assertEquals(text, Files.readString(file));
    int offset = json.get("offset").getAsInt();
    Files.writeString(
        Path.of(json.get("file").getAsString()),
        new StringBuilder(text)
            .replace(
                offset, offset + json.get("length").getAsInt(), json.get("text").getAsString()));
    assertEquals(0, Run.of("check", file).status());
  }
}
