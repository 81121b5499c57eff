package org.panetherm.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.ide.completion.Templates;

class CompletionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      site A { latitude 50 °  | altitude 1 m }              → aerosol;albedo;coldest;design days;longitude;source;warmest;water;weather
      site A { l|                                           → latitude;longitude
      site A { lat|itude 50 ° }                             → latitude
      site A { latitud 50 °  longitude 8 °  l| }            → latitude
      glazing G { pane 4 | }                                → mm;cm;m;in
      glazing G { pane 4 m| }                               → mm;m
      glazing G { pane 4 mm g| }                            → gap;gap { … }
      glazing G { pane 4 mm  pa| }                          → pane;pane { … }
      glazing G { pane 4 mmm { tr| } }                      → treatment
      glazing G { pnae 4 mm { edge cut }  sp| }             → spacer
      glazing G { pane 4 mm { treatment | } }               → annealed;heat-strengthened;toughened
      glazing G { pane 4 mm { treatment heat-| } }          → heat-strengthened
      glazing G { gap 16 mm { argon 50 %  | } }             → air;krypton;xenon;SF6;spacer
      glazing G { spacer | }                                → WarmEdge;StainlessSteel;Aluminium
      material M { conductivity 1 W/(| }                    → W/(m K)
      material M { heat | }                                 → capacity
          window W { blind | }                                     → outside;inside
          window W { heater { covers | } }                         → top;bottom;left;right;rectangle;polygon
          window W { rack { units 5 | } }                          → distance;openings
      module M { thin film { substrate  s| } }              → ''
      module M { back | }                                   → glass;foil
      module M { thin film { s| } }                         → superstrate;substrate
      check C { method 1| }                                 → 1D steady;1D transient
      check C { method 1D steady, 2D t| }                   → transient
      check C { method 1|  module GlassGlass }              → ''
      check C { facing N, S| }                              → SE;S;SW
      check C { situation c| }                              → cold;cold transition
      check C { situation warm t| }                         → transition
      check C { shadow d| }                                 → diagonal;double-diagonal
      check C { shadow L m| }                               → mirrored;module;mounting;method;model;mounting ventilated { … }
      check C { resistance | }                              → EN16612;DIN18008;Characteristic
      check C { resistance DIN18008 { k_mod 0.7  k| } }     → k_e;k_c
      check C { resistance EN16612 { duration 2 | } }       → h;min;s;d
      resistance R { f_|  formula Characteristic }          → f_e;f_b
      resistance R { formula D| }                           → DIN18008
      site A { // l|                                        → ''
      site A { source "l|" }                                → ''
      """)
  void offersWhatMayStandHere(String text, String expected) {
    assertEquals(
        expected.isEmpty() ? Set.of() : Set.of(expected.split(";")),
        Set.copyOf(Typed.of(text).labels()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      glazing G { pane 4| }                   → mm            → glazing G { pane 4 mm }
      glazing G { pane 4 |m }                 → mm            → glazing G { pane 4 mm }
      material M { conductivity 1 W/(| }      → W/(m K)       → material M { conductivity 1 W/(m K) }
      material M { he|at capacity 1 }         → heat capacity → material M { heat capacity 1 }
      check C { method 1|D steady }           → 1D transient  → check C { method 1D transient }
      gas at {} glazing G { gap 9 mm { | } }  → at            → gas at {} glazing G { gap 9 mm { "at" } }
      site "A $}" {} check C { site "A|" }    → A $}          → site "A $}" {} check C { site "A $}" }
      """)
  void replacesWhatIsBegun(String text, String label, String expected) {
    assertEquals(expected, Typed.of(text).accept(label));
  }

  @Test
  void namesComeFromDirectImportsAndAreQuoted() {
    Typed typed =
        Typed.of(
            "import \"a.glaz\" check C { site S| }",
            "a.glaz",
            "import \"b.glaz\" site \"Süd 3\" {}",
            "b.glaz",
            "site Second {}");
    assertEquals(List.of("Süd 3"), typed.labels());
    assertEquals("import \"a.glaz\" check C { site \"Süd 3\" }", typed.accept("Süd 3"));
  }

  @Test
  void importPathsComeFromTheDisk(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("parts"));
    for (String name : List.of("main.glaz", "other.glaz", "notes.txt", "parts/glass.glaz")) {
      Files.writeString(folder.resolve(name), "");
    }
    assertEquals(List.of("\"other.glaz\"", "\"parts/$0\""), paths(folder, "import "));
    assertEquals(List.of("\"parts/glass.glaz\""), paths(folder, "import \"parts/g"));
    assertEquals(List.of(), paths(folder, "import \"none/"));
    assertEquals(
        List.of("\"notes.txt\"", "\"parts/$0\""),
        paths(folder, "glazing G { pane 4 mm { spectrum "));
  }

  @Test
  void everyTemplateIsValidAsAccepted() throws IOException {
    String site = " site S { latitude 50 ° longitude 8 ° }";
    String module =
        "module M { size 1320 mm x 697 mm front glass 4 mm encapsulant 1 mm back glass 4 mm | }";
    for (Templates.Template template : Templates.ALL) {
      List<String> places =
          switch (template.owner().getName()) {
            case "GlazFile" -> List.of("|", Typed.example("darmstadt.glaz") + "|");
            case "Glazing" ->
                List.of(
                    switch (template.label()) {
                      case "pane", "laminate" -> "glazing G { | }";
                      case "gap" -> "glazing G { pane 4 mm | pane 4 mm }";
                      default -> "glazing G { pane 4 mm gap 9 mm pane 4 mm | }";
                    });
            case "SolarModule" ->
                List.of(
                    template.label().equals("junction box")
                        ? module.replace("|", "thin film { margin 9 mm x 9 mm } |")
                        : module);
            case "Window" ->
                List.of(
                    "glazing G { pane 4 mm { solar { transmittance 85 % reflectance 8 % } } } window W { glazing G size 1 m x 2 m | }");
            default -> List.of("check C { module GlassGlass site S | }" + site);
          };
      for (String place : places) {
        String text = Typed.of(place).accept(template.label() + " { … }");
        assertEquals(List.of(), Typed.of(text).errors(), text);
      }
    }
  }

  private static List<String> paths(Path folder, String text) throws IOException {
    return Document.open(Typed.ANALYSIS, folder.resolve("main.glaz"), file -> text)
        .complete(text.length())
        .stream()
        .map(Proposal::snippet)
        .toList();
  }
}
