package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.analysis.check.CheckPlan;
import org.panetherm.analysis.check.CheckReader;
import org.panetherm.climate.Facing;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.TextReader;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.Position;
import org.panetherm.stress.Progress;

/** Nothing changes a parsed model: a variant is a changed plan. */
class UnchangedModelTest {
  private static final String PARTS =
      """
      site D { latitude 49.86 °  longitude 8.68 ° }
      climate Sun { irradiance 300 W/m²  outdoor 0 °C }
      glazing G { pane 4 mm { glass Clear } }
      glazing Coated { pane 4 mm { glass LowE } }
      glazing Stated { pane 4 mm { absorptance 9 % } }
      room R { interior 60 m² { layer 10 mm { material Softwood } } }
      window W { glazing G  size 1 m x 2 m  frame Timber }
      window Blind { glazing G  size 1 m x 2 m
        blind inside { distance 5 cm  transmittance 10 %  reflectance 30 %  covers top 1 m } }
      """;

  @TempDir Path folder;

  private GlazResource load(String text) throws IOException {
    Files.writeString(
        folder.resolve("list.csv"),
        "position;glazing;width [mm];height [mm];facing\nA;Coated;800;1200;W\nB;Stated;900;1100;S\nC;G;900;700;N\n");
    return Snippet.ANALYSIS.load(
        Files.writeString(folder.resolve("main.glaz"), text), TextReader.DISK);
  }

  private static Outcome calculate(GlazResource file) {
    return new FileRun(file, Snippet.ANALYSIS.catalogue())
        .calculate(file.path(), StoredResults.NONE, false, Progress.NONE, check -> {});
  }

  @Test
  void noKindOfCalculationChangesTheModel() throws IOException {
    Files.copy(Path.of("../../examples/fortnight.csv"), folder.resolve("w.csv"));
    GlazResource file =
        load(
            PARTS
                + """
        climate Days { weather "w.csv"  site D }
        frame Own { rectangle Softwood { u -95 mm to 0 mm  z outer -20 mm to inner 20 mm } }
        simulation S { room R  climate Days }
        check Days { window Blind  site D  facing 200 °  surroundings Nehring  resistance EN16612 }
        check Recorded { window W  climate Days  facing S  method 1D transient  indoor room R }
        check Meshed { window W  climate Sun  method 2D steady, 3D steady  accuracy draft }
        check Module { module GlassGlass  climate Sun  accuracy draft }
        check Sizeless { window W  site D  schedule "list.csv"  resistance EN16612 }
        check Sized { window Blind  site D  schedule "list.csv" }
        study Brighter { check Meshed  vary irradiance from 100 W/m² to 200 W/m² step 100 W/m² }
        """);
    List<Notification> changes = new ArrayList<>();
    file.getResourceSet()
        .eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                // Library files are parsed on demand, and resolving a link is only a touch.
                if (change.getNotifier() instanceof EObject element
                    && !change.isTouch()
                    && !(element.eResource() instanceof Resource.Internal home
                        && home.isLoading())) {
                  changes.add(change);
                }
              }
            });
    assertEquals(
        List.of(
            "G",
            "Coated",
            "Stated",
            "Own",
            "S",
            "Days",
            "Recorded",
            "Meshed",
            "Module",
            "Sizeless",
            "Sized"),
        Snippet.subjects(calculate(file)));
    var catalogue = Snippet.ANALYSIS.catalogue();
    assertFalse(
        new DeclarationRun(file, catalogue).declare(Progress.NONE).declarations().isEmpty());
    assertEquals(List.of(), changes);
  }

  @Test
  void eachPositionMeetsTheValidatorsOfItsOwnWindow() throws IOException {
    Outcome outcome =
        calculate(load(PARTS + "check C { window Blind  site D  schedule \"list.csv\" }"));
    List<Position> positions = outcome.results().getSubjects().get(3).getPositions();
    assertEquals(null, positions.get(0).getProblem());
    Snippet.assertSays(
        "near-check.needs-optics; 'Stated'", ResultText.POSITION_PROBLEM.of(positions.get(1)));
    Snippet.assertSays(
        "near-check.band-too-deep; 700", ResultText.POSITION_PROBLEM.of(positions.get(2)));
  }

  /** The room and the surroundings depend on glazing and size, and so does a band's extent. */
  @Test
  void aChangedPlanIsThatOfTheChangedText() throws IOException {
    Map<String, String> checks = Map.of("W", "indoor room R", "Blind", "");
    for (var kind : checks.entrySet()) {
      String check =
          "check C { window %s  site D  facing S  surroundings Reflections  %s }"
              .formatted(kind.getKey(), kind.getValue());
      CheckPlan stated =
          plan(
              load(
                  PARTS.replace("glazing G  size 1 m x 2 m", "glazing Coated  size 0.8 m x 1 m")
                      + check.replace("facing S", "facing W")));
      GlazResource file = load(PARTS + check);
      var coated = (Glazing) file.model().getDefinitions().get(3);
      CheckPlan changed =
          plan(file).withFacing(List.of(Facing.W)).withGlazing(coated).withSize(0.8, 1);
      assertEquals(coated, changed.owner());
      assertEquals(stresses(stated), stresses(changed));
    }
  }

  private static CheckPlan plan(GlazResource file) {
    var all = file.model().getDefinitions();
    return new CheckReader((Check) all.get(all.size() - 1), Snippet.ANALYSIS.catalogue()).plan();
  }

  private static List<Double> stresses(CheckPlan plan) {
    return plan.calculate(Progress.NONE).get(0).cases().stream()
        .map(one -> one.panes().get(0).edgeStress())
        .toList();
  }
}
