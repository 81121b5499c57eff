package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.ExportChoice;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.study.VariationText;
import org.panetherm.dsl.names.UnreadableText;
import org.panetherm.model.ResultPart;
import org.panetherm.text.Figure;
import org.panetherm.text.Languages;
import org.panetherm.text.Message;
import org.panetherm.text.Text;

/** Every command says the German of its keyed texts, and not their English. */
class LanguageOptionTest {
  private static final String DESIGN =
      """
 climate Sun { irradiance 800 W/m²  outdoor -5 °C }
 glazing Dark { pane 6 mm { absorptance 60 % } }
 window Front { glazing Dark  size 1 m x 1 m }
 check Trial { window Front  climate Sun  resistance EN16612 }
 study Wider { check Trial  vary size width over 1 m, 2 m }
 """;
  private static final String MODULE =
      """
 climate Sun { irradiance 800 W/m²  outdoor 0 °C }
 module M { size 600 mm x 500 mm  front glass 4 mm  encapsulant 1 mm  back glass 4 mm
   thin film { margin 15 mm x 15 mm } }
 check C { module M  climate Sun  method 2D steady  accuracy draft }
 """;

  @TempDir Path folder;
  private Path design;

  @BeforeEach
  void writeDesign() throws IOException {
    design = write("a.glaz", DESIGN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "workbench",
        "report",
        "diff",
        "study",
        "advise",
        "declare",
        "export",
        "format",
        "climate",
        "extensions",
        "lsp"
      })
  void help(String command) {
    Text summary = HelpText.valueOf(command.toUpperCase(Locale.ROOT)).of();
    assertSays(summary, german(command, "--help").out());
    assertSays(summary, german("--help").out());
  }

  @Test
  void theOptionStandsAnywhereAndKnowsItsChoices() {
    assertEquals(german("check", design), Run.of("--language", "de", "check", design));
    assertEquals(Run.of("check", design), Run.of("check", design, "--language", "en"));
    assertEquals(
        Run.of("check", design, "--format", "csv").out(),
        german("check", design, "--format", "csv").out());
    Run unknown = Run.of("check", design, "--language", "tlh");
    assertEquals(2, unknown.status());
    assertTrue(
        unknown
            .err()
            .contains(CallText.NO_SUCH_LANGUAGE.of("tlh", Languages.available()).english()));
  }

  @Test
  void resultsOfAWindow() throws IOException {
    assertSays(Standing.FAILED.headlineText(), german("check", design).out());
    assertSays(
        TerminalText.WRITTEN_FAILED.of(),
        german("report", design, "-o", folder.resolve("a.html")).out());
    for (String format : List.of("text", "json")) {
      assertSays(keyed("adviser.each-passes"), german("advise", design, "--format", format).out());
      assertSays(
          VariationText.IDLE_INPUT.of("'size width'"),
          german("study", design, "--format", format).out());
    }
    String diff = german("diff", design, write("b.glaz", DESIGN.replace("60 %", "9 %"))).out();
    assertSays(keyed("change.value", "absorptance", "60 %", "9 %"), diff);
    assertSays(keyed("effect.mended", 1), diff);
  }

  @Test
  void resultsOfAModule() throws IOException {
    Path module = write("m.glaz", MODULE);
    assertSays(ResultPart.FRONT_GLASS.text(), german("declare", module).out());
    var none = Optional.<String>empty();
    Text title =
        Run.ENGINE
            .export()
            .apply(module, new ExportChoice(none, none, none, none, none, none))
            .titleText();
    assertSays(
        title, german("export", module, "--format", "vtu", "-o", folder.resolve("m.vtu")).out());
  }

  @Test
  void resultsWithoutAFile() {
    assertSays(Figure.of(49.86), german("climate", "49.86", "8.68").out());
    var plugin = new Plugins().extensions().plugins().get(0);
    assertSays(
        TerminalText.BUILT_IN.of(plugin.plugin(), plugin.version()), german("extensions").out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"check", "study", "advise", "declare", "format", "diff", "report", "export"})
  void aMistakeInAFileKeepsItsEnglishSeverity(String command) throws IOException {
    Path faulty = write("faulty.glaz", DESIGN.replace("pane 6", "pnae 6"));
    Run run =
        switch (command) {
          case "diff" -> german(command, design, faulty);
          case "report" -> german(command, faulty, "-o", folder.resolve("a.html"));
          case "export" ->
              german(command, faulty, "--format", "vtu", "-o", folder.resolve("a.vtu"));
          default -> german(command, faulty);
        };
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains("faulty.glaz:2:16: error: "), run.err());
    assertSays(Analysis.create().check(faulty).findings().get(0).text(), run.err());
  }

  @Test
  void refusals() {
    assertSays(
        UnreadableText.NO_SUCH_FILE.of(), german("check", folder.resolve("absent.glaz")).err());
    assertSays(
        CallText.NO_NUMBER.of(CallText.LATITUDE, "north", "49.86"),
        german("climate", "north", "8").err());
    assertSays(keyed("state.empty-name"), german("diff", "", design).err());
    Path absent = folder.resolve("absent");
    for (String command : List.of("extensions", "lsp")) {
      assertSays(CallText.NO_PLUGIN_FOLDER.of(absent), german(command, "--plugins", absent).err());
    }
    assertSays(CallText.WORKBENCH_WITHOUT_OPTIONS.of(), german("workbench").err());
  }

  /** For the keys that their packages keep to themselves. */
  private static Text keyed(String id, Object... arguments) {
    return new Message(id, Text.allOf(List.of(arguments)));
  }

  private static Run german(Object... args) {
    return Run.of(Stream.concat(Stream.of(args), Stream.of("--language", "de")).toArray());
  }

  private static void assertSays(Text text, String printed) {
    String unwrapped = printed.replaceAll("\\s+", " ");
    assertTrue(unwrapped.contains(text.in(Locale.GERMAN)), printed);
    assertFalse(unwrapped.contains(text.english()), printed);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
