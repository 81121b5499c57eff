package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.builder.BuiltResults;
import org.panetherm.builder.GlazMarkers;
import org.panetherm.ui.Focus;
import org.panetherm.ui.FocusService;

class LiveResultsTest extends EditorFixture {
  @Test
  void showsAMistakeOnceAndItsResultsAfterTheFix() throws Exception {
    IFile file = write("a.glaz", GLAZING + CHECK);
    Typist typist = Typist.of(file);
    Drive.await("the first build", () -> BuiltResults.of(file).lastOfCheck("Trial").isPresent());
    typist.replace("spacer", "spcer");
    assertEquals(List.of("spcer"), typist.annotated("error"));
    assertTrue(typist.mining("pane 4").startsWith("(stale)"), typist.mining("pane 4"));

    typist.save();
    Drive.await("the marker", () -> markers(file, GlazMarkers.PROBLEM) == 1);
    Drive.await("one annotation", () -> typist.annotated("error").size() == 1);
    typist.applyFirstFix();
    assertEquals(GLAZING + CHECK, typist.text());
    assertEquals(List.of(), typist.annotated("error"));
    assertEquals(1, markers(file, GlazMarkers.PROBLEM));

    typist.replace("10 %", "80 %");
    typist.save();
    Drive.await("the verdict", () -> markers(file, GlazMarkers.VERDICT) > 0);

    assertTrue(typist.mining("pane 4").contains("FAILS"), typist.mining("pane 4"));
    Drive.await("the verdict's annotation", () -> typist.annotated("error").contains("pane 4 mm"));
  }

  @Test
  void hidesAFailedVerdictThatTypingHasOvertaken() throws Exception {
    Typist typist = open("a.glaz", GLAZING.replace("10 %", "80 %") + CHECK);
    Drive.await("the verdict", () -> typist.annotated("error").contains("pane 4 mm"));
    typist.replace("80 %", "10 %");
    Drive.await("no verdict", () -> typist.annotated("error").isEmpty());
    typist.replace("10 %", "80 %");
    Drive.await("the verdict again", () -> typist.annotated("error").contains("pane 4 mm"));
  }

  @Test
  void showsAnImportersVerdictAgainAfterSaving() throws Exception {
    Typist glass = open("glass.glaz", GLAZING.replace("10 %", "80 %"));
    write("study.glaz", IMPORTER);
    Drive.await("the verdict", () -> glass.annotated("error").contains("pane 4 mm"));
    glass.replace("80 %", "80 %");
    Drive.await("no verdict", () -> glass.annotated("error").isEmpty());
    glass.save();
    Drive.await("the verdict again", () -> glass.annotated("error").contains("pane 4 mm"));
  }

  @Test
  void followsTypingWithoutSaving() throws Exception {
    // At a given absorptance, thickness acts through the heat that the glass stores.
    Typist typist =
        open(
            "a.glaz",
            GLAZING.replace("10 %", "40 %")
                + CHECK.replace("facing S", "facing E  method 1D transient"));
    String thin = typist.mining("pane 4");
    typist.replace("4", "6");
    String thick = typist.mining("pane 6");
    assertTrue(thin.contains("MPa") && thick.contains("MPa"), thin + thick);
    assertNotEquals(thin, thick);
    assertTrue(typist.mining("glazing Double").startsWith("U = "));
    Drive.await(
        "the pane in focus",
        () ->
            FocusService.current()
                .flatMap(Focus::element)
                .filter(org.panetherm.model.assembly.Pane.class::isInstance)
                .isPresent());
    Drive.page().closeAllEditors(false);
    Drive.await("no focus", () -> FocusService.current().isEmpty());
  }

  @Test
  void seesAnUnsavedImportUntilItIsDiscarded() throws Exception {
    Typist glass = open("glass.glaz", GLAZING);
    Typist study = open("study.glaz", IMPORTER);
    String saved = study.mining("check");
    assertTrue(saved.contains("EN16612"), saved);
    glass.replace("10 %", "50 %");
    Drive.await("another verdict", () -> !study.mining("check").equals(saved));
    Drive.page().closeEditor(glass.editor(), false);
    Drive.await("the first verdict", () -> study.mining("check").equals(saved));
  }

  @Test
  void marksASpatialResultStaleUntilSaved() throws Exception {
    Typist typist =
        open(
            "a.glaz",
            GLAZING + CHECK.replace("facing S", "facing S  method 3D steady  accuracy draft"));
    assertEquals(List.of(), typist.annotated("error"));
    Drive.await("the 3D result", () -> typist.mining("pane 4").contains("3D"));
    String before = typist.mining("pane 4");
    typist.replace("10 %", "15 %");
    assertEquals("(stale) " + before, typist.mining("pane 4"));
    typist.save();
    Drive.await("a new result", () -> !typist.mining("pane 4").contains("stale"));
    assertTrue(typist.mining("pane 4").contains("3D"));
    assertNotEquals(before, typist.mining("pane 4"));
  }

  @Test
  void calculatesAFileOutsideTheWorkspace(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("loose file.glaz"),
            GLAZING + CHECK.replace("facing S", "facing S  method 2D steady  accuracy draft"));
    var typist =
        new Typist(
            (ITextEditor) IDE.openEditorOnFileStore(Drive.page(), EFS.getStore(file.toUri())));
    Drive.await("the 2D result", () -> typist.mining("pane 4").contains("2D"));
    typist.replace("10 %", "15 %");
    assertTrue(typist.mining("pane 4").contains("stale"));
    typist.save();
    Drive.await("a new result", () -> !typist.mining("pane 4").contains("stale"));
  }

  private static int markers(IFile file, String type) {
    try {
      return file.findMarkers(type, false, IResource.DEPTH_ZERO).length;
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }
}
