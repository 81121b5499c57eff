package org.panetherm.ide.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.TextReader;
import org.panetherm.glazing.EdgeFinish;
import org.panetherm.glazing.Treatment;
import org.panetherm.ide.Edit;
import org.panetherm.ide.Rewrite;
import org.panetherm.ide.advice.Advice.ForPane;
import org.panetherm.ide.advice.Advice.Kind;
import org.panetherm.ide.advice.Advice.Option;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Progress;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Every option is written to the disk and checked afresh: that check is the expected value. */
class AdviceTest {
  private static final Analysis ANALYSIS = Analysis.create();
  private static final String SUN = "climate Sun { irradiance 800 W/m²  outdoor -5 °C }\n";
  private static final String WINDOW =
      "window Front { glazing Unit  size 1 m x 2 m  frame Timber }\n";
  private static final String CHECK = "check A { window Front  climate Sun  resistance EN16612 }\n";
  private static final String UNIT =
      """
      glazing Unit {
          pane 6 mm { absorptance 50 % } // tinted
          gap 16 mm { argon 90 % }
          pane 4 mm { absorptance 3 % }
          spacer WarmEdge
      }
      """;
  private static final String DARK = "glazing Unit { pane 6 mm { absorptance 60 % } }\n";

  private static final Text TOUGHENED = LeverText.GLASS.of(Treatment.TOUGHENED.text());
  private static final Text STRENGTHENED = LeverText.GLASS.of(Treatment.HEAT_STRENGTHENED.text());

  @TempDir Path folder;

  @Test
  void listsTheLeastStepOfEachKindInOrder() throws IOException {
    ForPane pane = advise(SUN + UNIT + WINDOW + CHECK).get(0);
    assertFalse(pane.rating().passed());
    List<Kind> kinds = pane.options().stream().map(one -> one.kinds().get(0)).toList();
    assertEquals(kinds.stream().sorted().toList(), kinds);
    option(pane, STRENGTHENED);
    option(pane, TOUGHENED);
    assertSays(pane.notes(), AdviserText.FRAME_UNSEEN.of(LeverText.FRAME_COLOUR));
    String written =
        pane.options().stream()
            .filter(one -> one.title().has(LeverText.ABSORPTANCE))
            .findFirst()
            .orElseThrow()
            .edits()
            .get(0)
            .text();
    int oneMore = Integer.parseInt(written.replaceAll("\\D", "")) + 1;
    Path next = write("next.glaz", SUN + UNIT.replace("50 %", oneMore + " %") + WINDOW + CHECK);
    assertTrue(ANALYSIS.check(next).hasFailedVerdict());
  }

  @Test
  void offersTheLeastEdgeThatTheRuleRewards() throws IOException {
    // EN 16612 gives k_e = 0.8 to cut, arrissed and ground edges, and 0.9 to seamed ones.
    ForPane pane = advise(SUN + DARK.replace("60 %", "45 %") + WINDOW + CHECK).get(0);
    assertEquals(
        LeverText.EDGES.of(EdgeFinish.SEAMED.text()),
        pane.options().get(0).title(),
        pane.toString());
    assertEquals(
        pane.rating().utilisation() * 0.8 / 0.9,
        pane.options().get(0).rating().utilisation(),
        1e-12);
    pane = advise(SUN + DARK + WINDOW + CHECK.replace("EN16612", "DIN18008")).get(0);
    assertSays(pane.notes(), AdviserText.UNSEEN_BY_RULE.of(LeverText.BETTER_EDGE));
  }

  @Test
  void aLaminateKeepsItsStrongerPly() throws IOException {
    String laminate =
        "glazing Unit { laminate { ply 4 mm { treatment toughened }  interlayer 0.76 mm"
            + "  ply 4 mm { treatment annealed }  absorptance 70 % } }\n";
    ForPane pane = advise(SUN + laminate + WINDOW + CHECK).get(0);
    assertEquals(
        SUN + laminate.replace("annealed", "heat-strengthened") + WINDOW + CHECK,
        edited("a.glaz", option(pane, STRENGTHENED)));
  }

  @Test
  void copiesAGlazingOfTheLibraryToTheFileThatNamesIt() throws IOException {
    write("parts.glaz", WINDOW.replace("Unit", "\"2-fach-03\"").replace("\n", "\r\n"));
    Option option = option(advise("import \"parts.glaz\"\n" + SUN + CHECK).get(0), TOUGHENED);
    String parts = edited("parts.glaz", option);
    assertTrue(parts.contains("glazing \"2-fach-03-changed\" {\r\n"), parts);
    assertTrue(parts.contains("source \"Changed from the library's 2-fach-03: "), parts);
    assertSays(option.remarks(), AdviserText.CHANGES_IMPORT.of("parts.glaz"));
  }

  @Test
  void refusesACopyWhoseNamesWouldMeanSomethingElse() throws IOException {
    String own = "spacer WarmEdge { conductivity 3 W/(m K) }\n";
    ForPane pane = advise(own + SUN + WINDOW.replace("Unit", "\"2-fach-03\"") + CHECK).get(0);
    assertEquals(List.of(), pane.options());
    assertEquals(
        AdviserText.COPY_HIDDEN.of("'2-fach-03'", "'WarmEdge'"),
        Text.of(pane.notes()).find(AdviserText.COPY_HIDDEN).orElseThrow());
  }

  @Test
  void aBlindGetsAirAndOpticalDataAreLeftAlone() throws IOException {
    String glazing =
        "glazing Unit { pane 6 mm { solar { transmittance 70 %  reflectance 7 % } } }\n";
    String blind = "blind inside { distance 15 mm  transmittance 5 %  reflectance 30 % }";
    ForPane pane = advise(SUN + glazing + WINDOW.replace("frame Timber", blind) + CHECK).get(0);
    assertEquals(List.of(Kind.DISTANCE), pane.options().get(0).kinds(), pane.toString());
    assertSays(pane.notes(), LeverText.ABSORPTANCE_NOT_TRIED.of());
  }

  @Test
  void combinesChangesOrSaysThatNoneIsEnough() throws IOException {
    // Toughened glass is of no use under this rule, and the optical data fix the absorptance.
    String rule = "resistance Weak { formula EN16612  f_b 45 MPa  k_sp %s }\n";
    String text =
        SUN
            + "glazing Unit { pane 6 mm { solar { transmittance 70 %  reflectance 7 % } } }\n"
            + WINDOW.replace(
                "frame Timber",
                "blind inside { distance 15 mm  transmittance 5 %  reflectance 30 % }")
            + CHECK.replace("EN16612", "Weak");
    ForPane pane = advise(rule.formatted(0.85) + text).get(0);
    assertTrue(pane.conclusion().has(AdviserText.COMBINATION_PASSES), pane.toString());
    assertEquals(List.of(Kind.EDGE, Kind.DISTANCE), pane.options().get(0).kinds());
    pane = advise(rule.formatted(0.2) + text).get(0);
    assertEquals(List.of(), pane.options());
    assertTrue(pane.conclusion().has(AdviserText.NONE_ENOUGH), pane.toString());
  }

  @Test
  void saysWhatAChangeBreaksAndListsItLast() throws IOException {
    String other =
        "resistance Own { allowable annealed 90 MPa  allowable heat-strengthened 1 MPa  source \"made up\" }\n"
            + "check B { window Front  climate Sun  resistance Own }\n";
    List<ForPane> panes = advise(SUN + DARK + WINDOW + CHECK + other);
    List<Option> options = panes.get(0).options();
    assertNamesFirstPane(
        AdviserText.MAKES_FAIL, "B", Text.of(options.get(options.size() - 2).harms()));
    assertEquals(
        List.of(AdviserText.LEAVES_UNJUDGED.of("B")), options.get(options.size() - 1).harms());
    assertNamesFirstPane(AdviserText.FAILS_ELSEWHERE, "A", panes.get(1).conclusion());
  }

  @Test
  void saysWhereTougheningIsNeeded() throws IOException {
    String toughened = DARK.replace("60 %", "20 %  treatment toughened");
    ForPane pane = advise(SUN + toughened + WINDOW + CHECK).get(0);
    assertTrue(pane.conclusion().has(AdviserText.WEAKER_PASSES), pane.toString());
    assertEquals(LeverText.GLASS.of(Treatment.ANNEALED.text()), pane.options().get(0).title());
    String strict =
        CHECK.replace("check A", "check B").replace("EN16612", "EN16612 { k_v 0.1  k_sp 0.15 }");
    List<ForPane> panes = advise(SUN + toughened + WINDOW + CHECK + strict);
    assertEquals(AdviserText.NEEDED_ELSEWHERE.of(), panes.get(0).conclusion());
    assertEquals(AdviserText.TOUGHENING_NEEDED.of(), panes.get(1).conclusion());
  }

  @Test
  void advisesOnTheGlassesOfAModule() throws IOException {
    String module =
        """
        module Small {
            size 600 mm x 500 mm
            front glass 4 mm {
                treatment toughened
                heat-soaked
            }
            encapsulant 1 mm
            back glass 4 mm
            thin film { margin 15 mm x 15 mm }
        }
        check A { module Small  climate Sun  accuracy draft  resistance EN16612 }
        """;
    List<ForPane> glasses = advise(SUN + module);
    assertFalse(edited("a.glaz", option(glasses.get(0), STRENGTHENED)).contains("heat-soaked"));
    assertTrue(
        edited("a.glaz", option(glasses.get(1), TOUGHENED))
            .contains("back glass 4 mm { treatment toughened }"));
  }

  @Test
  void theTwoDimensionalMethodSeesTheFrameColour() throws IOException {
    String check = CHECK.replace("resistance", "method 2D steady  accuracy draft  resistance");
    ForPane pane = advise(SUN + DARK + WINDOW + check).get(0);
    Stream<Text> said =
        Stream.concat(pane.notes().stream(), pane.options().stream().map(Option::title));
    assertTrue(said.anyMatch(one -> one.has(LeverText.DARKER_FRAME)), pane.toString());
    assertFalse(Text.of(pane.notes()).has(AdviserText.FRAME_UNSEEN));
  }

  @Test
  void aCheckWithoutARuleGetsNoAdviceAndAMistakeHidesNoOther() throws IOException {
    String others =
        "check B { window Front  climate Sun }\ncheck C { window Nowhere  climate Sun }\n";
    Advice advice =
        new Adviser(ANALYSIS).advise(write("a.glaz", SUN + DARK + WINDOW + CHECK + others));
    assertTrue(advice.outcome().hasErrors());
    option(advice.checks().get(0).panes().get(0), TOUGHENED);
    assertEquals(List.of(), advice.checks().get(1).panes());
    assertSays(advice.checks().get(1).notes(), AdviserText.NO_RESISTANCE.of());
  }

  @Test
  void aScheduleGetsAdviceForEachGlazingByItsWorstPosition() throws IOException {
    write("list.csv", "position,glazing,facing\n1,Unit,N\n2,Unit,S\n3,2-fach-03,S\n");
    String check =
        "check A { window Front  site Town  schedule \"list.csv\"  resistance EN16612 }\n";
    List<ForPane> panes =
        advise("site Town { latitude 50 °  longitude 9 ° }\n" + DARK + WINDOW + check);
    assertEquals(
        List.of("Unit", "2-fach-03", "2-fach-03"), panes.stream().map(ForPane::owner).toList());
    assertEquals("A/2", panes.get(0).rating().subject());
    assertSays(panes.get(0).notes(), AdviserText.FAILING_POSITIONS.of(1, 2, "A/2"));
    assertTrue(
        edited("a.glaz", option(panes.get(1), TOUGHENED)).contains("glazing \"2-fach-03\" {"));
  }

  @Test
  void stopsWhenCancelled() throws IOException {
    Path file = write("a.glaz", SUN + DARK + WINDOW + CHECK);
    var reports = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void worked(double share) {
            reports.incrementAndGet();
          }

          @Override
          public boolean isCancelled() {
            return reports.get() > 2;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> new Adviser(ANALYSIS).advise(file, TextReader.DISK, StoredResults.NONE, impatient));
  }

  private List<ForPane> advise(String text) throws IOException {
    Advice advice = new Adviser(ANALYSIS).advise(write("a.glaz", text));
    assertFalse(advice.outcome().hasErrors(), advice.outcome().findings().toString());
    List<ForPane> panes = advice.checks().stream().flatMap(one -> one.panes().stream()).toList();
    for (ForPane pane : panes) {
      for (Option option : pane.options()) {
        assertHolds(option);
      }
    }
    return panes;
  }

  private void assertHolds(Option option) throws IOException {
    Map<Path, String> saved = new HashMap<>();
    for (Path file : option.edits().stream().map(Edit::file).distinct().toList()) {
      saved.put(file, Files.readString(file));
      Files.writeString(file, edited(file.getFileName().toString(), option));
    }
    Outcome outcome = ANALYSIS.check(folder.resolve("a.glaz"));
    Assessment verdict =
        outcome.results().getSubjects().stream()
            .flatMap(subject -> named(subject, option.rating().subject()))
            .flatMap(subject -> subject.getPanes().stream())
            .filter(option.rating().part()::owns)
            .findFirst()
            .orElseThrow()
            .getVerdict();
    assertTrue(verdict.isPassed(), option.title()::english);
    assertEquals(verdict.getUtilisation(), option.rating().utilisation(), option.title()::english);
    assertTrue(!outcome.hasErrors() || !option.harms().isEmpty(), outcome.findings().toString());
    for (var file : saved.entrySet()) {
      Files.writeString(file.getKey(), file.getValue());
    }
  }

  private static Stream<SubjectResult> named(SubjectResult check, String name) {
    return check.getName().equals(name)
        ? Stream.of(check)
        : check.getPositions().stream()
            .filter(position -> name.equals(check.getName() + "/" + position.getName()))
            .map(position -> position.getResult());
  }

  private String edited(String name, Option option) throws IOException {
    Path file = folder.resolve(name);
    return Rewrite.after(file, Files.readString(file), option.edits());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Option option(ForPane pane, Text title) {
    return pane.options().stream()
        .filter(option -> option.title().equals(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + title + " in " + pane));
  }

  private static void assertSays(List<Text> sentences, Text expected) {
    assertTrue(sentences.contains(expected), sentences.toString());
  }

  private static void assertNamesFirstPane(Key sentence, String check, Text text) {
    List<Text> named =
        text.find(sentence).orElseThrow().find(AdviserText.RATING).orElseThrow().arguments();
    assertEquals(List.of(ResultPart.pane(1).text(), Text.of(check)), named.subList(0, 2));
  }
}
