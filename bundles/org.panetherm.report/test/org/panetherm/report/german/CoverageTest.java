package org.panetherm.report.german;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.report.DeclarationText;
import org.panetherm.report.Passage;
import org.panetherm.stress.Progress;

/** Fails for each sentence that has no German. Add it to a text file beside {@link German}. */
class CoverageTest {
  private static final Path EXAMPLES = Path.of("../../examples");
  private static final Analysis ANALYSIS = Analysis.create();
  private static final Set<String> EXTENSIONS =
      Set.of("Thermobruch", "ClearSky", "Reflections", "VDI6007", "Nehring", "EN16612");

  /** A literal that is whole sentences: joined to nothing, and with nothing to fill in. */
  private static final Pattern SENTENCES =
      Pattern.compile("[(,?:=]\\s*\"([A-Z][^\"%\\\\\\n]+\\.)\"\\s*[),:;]");

  private static final Pattern THROW = Pattern.compile("throw new (?:[^;\"]++|\"[^\"]*+\")*+;");

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      return files
          .filter(file -> file.toString().endsWith(".glaz"))
          .filter(file -> List.of("examples", "breakages").contains(folder(file)))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void knowsAllThatAnExampleSaysAndDraws(Path example) {
    Outcome outcome = ANALYSIS.check(example, CoverageTest::inDraft, Progress.NONE);
    assertFalse(outcome.hasErrors(), outcome.findings()::toString);
    Set<String> names = new HashSet<>(EXTENSIONS);
    EcoreUtil.getAllContents(
            outcome.results().getSubjects().get(0).getElement().eResource().getResourceSet(), false)
        .forEachRemaining(
            element -> {
              if (element instanceof EObject named
                  && named.eClass().getEStructuralFeature("name") instanceof EAttribute name) {
                names.add(String.valueOf(named.eGet(name)));
              }
            });
    assertEquals(
        List.of(),
        unknown(Wording.of(outcome.results())).stream()
            .filter(text -> !names.contains(text) && !Files.exists(example.resolveSibling(text)))
            .toList());
  }

  @Test
  void knowsTheDeclaration() {
    String modules =
        """
        module Cells {
            size 500 mm x 400 mm  front glass 4 mm { treatment toughened }  encapsulant 1 mm
            back glass 4 mm { treatment heat-strengthened }  cells 2 x 2 { size 156 mm x 156 mm  margin 20 mm x 20 mm }
            process temperature 150 °C  sensor distance 20 mm
        }
        module Film {
            size 400 mm x 300 mm  front glass 4 mm  encapsulant 1 mm  back glass 4 mm
            thin film { margin 20 mm x 20 mm }
        }
        """;
    var declared = ANALYSIS.declare(Path.of("modules.glaz"), path -> modules, Progress.NONE);
    assertEquals(2, declared.declarations().size(), declared.findings()::toString);
    assertEquals(
        List.of(),
        unknown(
            declared.declarations().stream()
                .flatMap(declaration -> DeclarationText.passages(declaration).stream())
                .flatMap(CoverageTest::texts)
                .toList()));
  }

  /** Finds the fixed warnings that no example gives. */
  @Test
  void knowsTheWholeSentencesInTheSourcesOfRemarks() throws IOException {
    List<String> found = new ArrayList<>();
    for (String bundle : List.of("climate", "stress", "analysis")) {
      try (Stream<Path> files = Files.walk(Path.of("../org.panetherm." + bundle, "src"))) {
        for (Path file : files.filter(CoverageTest::holdsRemarks).toList()) {
          String source = THROW.matcher(Files.readString(file)).replaceAll("");
          SENTENCES.matcher(source).results().forEach(match -> found.add(match.group(1)));
        }
      }
    }
    assertTrue(found.size() > 30, found::toString);
    assertEquals(List.of(), unknown(found));
  }

  private static boolean holdsRemarks(Path file) {
    return file.toString().endsWith("Remarks.java") || folder(file).equals("output");
  }

  private static String folder(Path file) {
    return file.getParent().getFileName().toString();
  }

  private static String inDraft(Path file) throws IOException {
    return Files.readString(file)
        .replace("3D transient", "3D steady")
        .replaceAll("accuracy (draft|normal|fine)", "")
        .replaceAll("method .*?[23]D \\w+(, \\S+ \\w+)*", "$0 accuracy draft");
  }

  private static List<String> unknown(Collection<String> texts) {
    return texts.stream().flatMap(text -> German.unknown(text).stream()).distinct().toList();
  }

  private static Stream<String> texts(Passage passage) {
    if (passage instanceof Passage.Heading heading) {
      return Stream.of(heading.text());
    }
    if (passage instanceof Passage.Paragraph paragraph) {
      return Stream.of(paragraph.text());
    }
    if (passage instanceof Passage.Bullets bullets) {
      return bullets.items().stream();
    }
    if (passage instanceof Passage.Columns table) {
      return table.columns().stream()
          .flatMap(column -> Stream.concat(Stream.of(column.heading()), column.cells().stream()));
    }
    return Stream.of(((Passage.Title) passage).text());
  }
}
