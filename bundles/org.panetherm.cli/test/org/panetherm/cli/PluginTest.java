package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plugins as a user meets them, above all those that go wrong. */
class PluginTest {
  private static final String RULES = "analysis.resistanceRules";
  private static PluginJar acme;

  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path classes) throws IOException {
    acme = Acme.compile(classes);
  }

  /** The example's check Study, and a check Other with these properties. */
  private Path study(String properties) throws IOException {
    String other = "check Other { window Office  site Darmstadt  " + properties + " }\n";
    return Files.writeString(folder.resolve("study.glaz"), Files.readString(Run.PASSING) + other);
  }

  private Path plugins() {
    return folder.resolve("plüg ins!");
  }

  private Run check(String properties) throws IOException {
    return Run.of("check", "--plugins", plugins(), "--format", "csv", study(properties));
  }

  private static double verdict(Run run, String check, String quantity) {
    String start = check + ",verdict,,,pane 1," + quantity + ",";
    String row =
        run.out()
            .lines()
            .filter(line -> line.startsWith(start))
            .findFirst()
            .orElseThrow(() -> new AssertionError(run));
    return Double.parseDouble(row.substring(start.length()).split(",")[0]);
  }

  private static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), "'" + part + "' is not in: " + text);
    }
  }

  private static void assertStudyIsAsWithoutPlugins(Run run) {
    Run plain = Run.of("check", "--format", "csv", Run.PASSING);
    assertEquals(verdict(plain, "Study", "utilisation"), verdict(run, "Study", "utilisation"));
  }

  @Test
  void aMethodAndARuleFromTwoFoldersDecideAVerdict() throws IOException {
    acme.pack(plugins(), "acme.rule", RULES, "Rule");
    Path second =
        acme.pack(folder.resolve("b"), "acme.method", "analysis.methods", "Method").getParent();
    Path study = study("method acme steady  resistance Acme");
    Run run =
        Run.of("--plugins", plugins(), "check", "--plugins", second, "--format", "csv", study);
    assertEquals(0, run.status(), run.err());
    assertEquals(50, verdict(run, "Other", "design_strength"));
    // The method doubles the stress of 1D steady.
    assertEquals(
        2 * verdict(run, "Study", "edge_stress"), verdict(run, "Other", "edge_stress"), 1e-3);
    assertSays(
        Run.of("check", "--plugins", plugins(), "--plugins", second, study).out(),
        "acme.rule",
        "acme.method");
  }

  @Test
  void aValidatorWithholdsOnlyWhatItRefuses() throws IOException {
    acme.pack(plugins(), "acme", "analysis.validators", "Validator");
    Run run = check("");
    assertEquals(2, run.status());
    assertSays(run.err(), "error: Not this one.");
    assertFalse(run.out().contains("Other"));
    assertStudyIsAsWithoutPlugins(run);
  }

  @ParameterizedTest
  @CsvSource({
    "resistanceRules, RuleThrows, resistance Acme, IllegalStateException: broken",
    "resistanceRules, RuleCancels, resistance Acme, CancellationException",
    "resistanceRules, RuleNull, resistance Acme, returned nothing",
    "resistanceRules, RuleInMpa, resistance Acme, a strength of 50 Pa",
    "methods, MethodThrows, method acme steady, IllegalStateException: broken",
    "methods, MethodEmpty, method acme steady, one result for each load case",
    "methods, MethodNaN, method acme steady, impossible stress",
    "methods, MethodInMpa, method acme steady, too small to be in Pa"
  })
  void aFailingCalculationCostsOnlyItsCheck(String point, String type, String use, String fault)
      throws IOException {
    acme.pack(plugins(), "acme", "analysis." + point, type);
    Run run = check(use);
    assertEquals(2, run.status(), run.err());
    assertSays(run.err(), "of the plugin acme", fault);
    assertFalse(run.out().contains("Other"));
    assertStudyIsAsWithoutPlugins(run);
  }

  @ParameterizedTest
  @CsvSource({
    "analysis.resistanceRules, Absent, lacks the class acme.Absent",
    "analysis.resistanceRules, Newer, built for a newer Java",
    "analysis.resistanceRules, Unmade, Error: broken",
    "analysis.resistanceRules, Method, does not implement",
    "analysis.resistanceRules, RuleTaken, has that name in use",
    "analysis.resistanceRule, Rule, unknown point",
    "analysis.libraries, LibraryThrows, broken",
    "analysis.libraries, LibraryMistaken, mistake in line 1",
    "analysis.libraries, LibraryTaken, is in use",
    "report.formats, FormatTaken, has that name in use",
    "report.formats, FormatCapital, small letters"
  })
  void whatIsRefusedIsNamedAndChangesNoResult(String point, String type, String fault)
      throws IOException {
    Path jar = acme.pack(plugins(), "acme", point, type);
    Run run = check("");
    assertEquals(0, run.status(), run.err());
    assertSays(run.err(), "of the plugin acme", fault, jar.toString());
    assertStudyIsAsWithoutPlugins(run);
    Run list = Run.of("extensions", "--plugins", plugins());
    assertEquals(2, list.status());
    assertSays(list.out(), "from " + jar + "\n\nRefused\n", fault);
  }

  @Test
  void aValidatorThatThrowsIsSaidNotToHaveRun() throws IOException {
    acme.pack(plugins(), "acme", "analysis.validators", "ValidatorThrows");
    Run run = check("");
    assertSays(run.err(), "of the plugin acme", "broken", "not applied");
    assertStudyIsAsWithoutPlugins(run);
  }

  @Test
  void anEmptyLibraryDoesNoHarm() throws IOException {
    acme.pack(plugins(), "acme", "analysis.libraries", "LibraryEmpty");
    assertStudyIsAsWithoutPlugins(check(""));
  }

  @ParameterizedTest
  @CsvSource({"FormatThrows, broken", "FormatSilent, wrote nothing"})
  void aFailingFormatLeavesNoHalfDocument(String type, String fault) throws IOException {
    acme.pack(plugins(), "acme", "report.formats", type);
    Run run = Run.of("check", "--plugins", plugins(), "--format", "acme", Run.PASSING);
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertSays(run.err(), "of the plugin acme", fault, "No results were written");
  }

  @Test
  void aFileThatIsNoJarOrASecondCopyHindersNoOther() throws IOException {
    Files.copy(acme.pack(plugins(), "acme", RULES, "Rule"), plugins().resolve("copy.jar"));
    Files.writeString(plugins().resolve("a.jar"), "no jar");
    Run run = check("resistance Acme");
    assertSays(run.err(), "a.jar is not a readable jar", "copy.jar is left out");
    assertEquals(50, verdict(run, "Other", "design_strength"));
  }

  @Test
  void twoPluginsWithAClassOfOneNameEachRunTheirOwn() throws IOException {
    acme.pack(plugins(), "acme", RULES, "Rule");
    PluginJar.compile(
            folder.resolve("classes"),
            Acme.rule("Rule", "Beta", "return new Strength(70e6, \"fixed\");"))
        .pack(plugins(), "beta", RULES, "Rule");
    assertEquals(70, verdict(check("resistance Beta"), "Other", "design_strength"));
  }

  @Test
  void aJarBesideTheFileOrInTheWorkingFolderIsNotLoaded() throws Exception {
    for (String place : List.of("", "dropins", "plugins")) {
      acme.pack(folder.resolve(place), "acme", RULES, "Rule");
    }
    study("resistance Acme");
    Run run =
        Run.inProcess(
            folder,
            "",
            "-Dpanetherm.dropins=",
            "-Dpanetherm.plugins=",
            Main.class.getName(),
            "check",
            ".");
    assertEquals(2, run.status());
    assertSays(run.err(), "There is no resistance 'Acme'", "--plugins");
    Path dropins = folder.resolve("dropins");
    Run dropped =
        Run.inProcess(
            folder, "", "-Dpanetherm.dropins=" + dropins, Main.class.getName(), "check", ".");
    assertEquals(0, dropped.status(), dropped.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"check a.glaz", "format a.glaz", "climate 50 8", "extensions", "lsp"})
  void aMissingFolderIsAMistakenCall(String call) {
    Run run = Run.of((Object[]) (call + " --plugins nowhere").split(" "));
    assertEquals(new Run(2, "", "panetherm: error: There is no plugin folder 'nowhere'.\n"), run);
  }

  @Test
  void aMissingMethodOrFormatMentionsPlugins() throws IOException {
    assertSays(Run.of("check", study("method acme steady")).err(), "'acme steady'", "--plugins");
    assertSays(Run.of("check", "--format", "acme", Run.PASSING).err(), "'acme'", "--plugins");
  }
}
