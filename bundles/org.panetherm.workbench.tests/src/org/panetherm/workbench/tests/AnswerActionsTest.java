package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.panetherm.analysis.Studied;
import org.panetherm.analysis.Studies;
import org.panetherm.builder.Engine;
import org.panetherm.diff.Diff;
import org.panetherm.diff.DiffException;
import org.panetherm.diff.GitSettings;
import org.panetherm.dsl.TextReader;
import org.panetherm.ide.advice.Advice;
import org.panetherm.ide.advice.AdviceText;
import org.panetherm.ide.advice.Adviser;
import org.panetherm.model.assembly.Study;
import org.panetherm.report.StudyFormat;
import org.panetherm.report.drawing.StudyChart;
import org.panetherm.report.drawing.Svg;
import org.panetherm.stress.Progress;
import org.panetherm.ui.Focus;
import org.panetherm.ui.FocusService;

/**
 * Advise, Run Study and Compare. Expected texts come from the calls that the command line makes.
 */
class AnswerActionsTest extends EditorFixture {
  private static final String FAILING = GLAZING.replace("10 %", "55 %") + CHECK;
  private static final String STUDIES =
      """
      study Tint { check Trial  vary pane 1 absorptance from 10 % to 70 % step 30 %  find threshold }
      study Facings { check Trial  vary facing over E, W }
      """;

  private static Path pathOf(Typist typist) {
    return typist.editor().getEditorInput().getAdapter(IFile.class).getLocation().toPath();
  }

  private static String saved(Control page, String title, String format, Path file)
      throws IOException {
    CompletableFuture<Void> answered = Dialogs.expect(title, Dialogs.saving(format));
    Dialogs.press(page, "Save As...");
    answered.join();
    return Files.readString(file);
  }

  @Test
  void advisesAndMakesTheChosenChange() throws Exception {
    Typist typist = open("facade.glaz", FAILING);
    Path file = pathOf(typist);
    Advice advice = new Adviser(Engine.analysis()).advise(file);
    Dialogs.run("advise");
    Control page = Dialogs.page("Advice: facade.glaz");
    assertEquals(
        AdviceText.of(advice, Locale.ENGLISH),
        saved(page, "Save Advice", "Text", file.resolveSibling("facade-advice.txt")));

    Tree tree = Dialogs.widgets(page, Tree.class).get(0);
    TreeItem pane = tree.getItem(0).getItem(0);
    assertEquals("FAILS", pane.getText(3));
    assertEquals(
        advice.checks().get(0).panes().get(0).options().stream()
            .map(option -> option.rating().percent().english())
            .toList(),
        Stream.of(pane.getItems()).map(option -> option.getText(2)).toList());
    String promised = pane.getItem(0).getText(2);
    tree.setSelection(pane.getItem(0));
    tree.notifyListeners(SWT.Selection, new Event());
    Dialogs.press(page, "Make This Change");
    Drive.await("the new advice", page::isDisposed);

    TreeItem mended =
        Dialogs.widgets(Dialogs.page("Advice: facade.glaz"), Tree.class)
            .get(0)
            .getItem(0)
            .getItem(0);
    assertEquals(List.of(promised, "passes"), List.of(mended.getText(2), mended.getText(3)));
    assertNotEquals(FAILING, typist.text());
  }

  @Test
  void staleAdviceSaysSoAndChangesNothing() throws Exception {
    Typist typist = open("facade.glaz", FAILING);
    Dialogs.run("advise");
    Control page = Dialogs.page("Advice: facade.glaz");
    assertFalse(Dialogs.text(page).contains("Stale"));
    Drive.page().activate(typist.editor());
    typist.replace("55 %", "65 %");
    Drive.await("the mark", () -> Dialogs.text(page).contains("Stale"));

    Tree tree = Dialogs.widgets(page, Tree.class).get(0);
    tree.setSelection(tree.getItem(0).getItem(0).getItem(0));
    tree.notifyListeners(SWT.Selection, new Event());
    Dialogs.press(page, "Make This Change");
    assertTrue(Dialogs.notice("Advice").contains("nothing was changed"));
    assertEquals(FAILING.replace("55 %", "65 %"), typist.text());
  }

  @Test
  void runsAllStudiesOrTheOneAtTheCaret() throws Exception {
    Typist typist = open("facade.glaz", GLAZING + CHECK + STUDIES);
    Path file = pathOf(typist);
    Studied studied = new Studies(Engine.analysis()).run(file, TextReader.DISK, Progress.NONE);
    var csv = new ByteArrayOutputStream();
    StudyFormat.CSV.write(studied, csv);
    Dialogs.run("study");
    Control page = Dialogs.page("Study: facade.glaz");

    List<Table> tables = Dialogs.widgets(page, Table.class);
    assertEquals(List.of(3, 2), tables.stream().map(Table::getItemCount).toList());
    assertEquals("70 %", tables.get(0).getItem(2).getText(0));
    assertTrue(Dialogs.text(page).contains("The verdict turns once"));
    assertEquals(
        csv.toString(StandardCharsets.UTF_8),
        saved(page, "Save Study", "CSV table", file.resolveSibling("facade-study.csv")));
    assertEquals(
        Svg.of(StudyChart.of(studied.studies().get(0), 900, 620, Locale.ENGLISH)),
        saved(
            page, "Save Study", "Chart of Tint, as SVG", file.resolveSibling("facade-study.svg")));

    Drive.page().activate(typist.editor());
    typist.caretAfter("vary facing");
    Drive.await(
        "the caret",
        () ->
            FocusService.current().flatMap(Focus::element).stream()
                .flatMap(element -> Stream.iterate(element, Objects::nonNull, EObject::eContainer))
                .anyMatch(Study.class::isInstance));
    Dialogs.run("study");
    assertTrue(Dialogs.text(Dialogs.page("Study: facade.glaz")).contains("1 study, 2 variants."));
  }

  @Test
  void saysHowToWriteAStudy() throws Exception {
    open("facade.glaz", GLAZING + CHECK);
    Dialogs.run("study");
    assertTrue(Dialogs.notice("Study").contains("has no study. Add one such as"));
  }

  @Test
  void comparesWithAnotherFile() throws Exception {
    write("old.glaz", GLAZING + CHECK);
    Path file = pathOf(open("facade.glaz", FAILING));
    Dialogs.run(
        "compare",
        "Compare",
        dialog -> {
          Dialogs.button(dialog, "With a git revision:").setSelection(false);
          Dialogs.button(dialog, "With another file:").setSelection(true);
          Dialogs.nameFile(dialog, "lost.glaz");
          assertFalse(Dialogs.button(dialog, "Compare").isEnabled());
          Dialogs.nameFile(dialog, "old.glaz");
          Dialogs.press(dialog, "Compare");
        });
    requireComparison(file, "old.glaz");
  }

  @Test
  void comparesWithARevision() throws Exception {
    Path file = write("facade.glaz", GLAZING + CHECK).getLocation().toPath();
    GitSettings.readOnly();
    try (Git git = Git.init().setDirectory(file.getParent().toFile()).call()) {
      var author = new PersonIdent("Test", "test@example.org");
      git.add().addFilepattern("facade.glaz").call();
      git.commit().setMessage("First").setAuthor(author).setCommitter(author).call();
    }
    open("facade.glaz", FAILING);
    Dialogs.run(
        "compare",
        "Compare",
        dialog -> {
          Dialogs.widgets(dialog, Combo.class).get(0).setText("tender");
          Dialogs.press(dialog, "Compare");
        });
    assertTrue(Dialogs.notice("Comparison").contains("no revision"));
    Dialogs.run("compare", "Compare", dialog -> Dialogs.press(dialog, "Compare"));
    requireComparison(file, "HEAD");
  }

  private static void requireComparison(Path file, String older) throws DiffException {
    String shown =
        Dialogs.widgets(Dialogs.page("Comparison: facade.glaz"), StyledText.class).get(0).getText();
    assertTrue(shown.contains("10 % to 55 %") && shown.contains("now FAILS"), shown);
    assertEquals(
        new Diff(Engine.analysis(), file.getParent())
            .compare(older, "facade.glaz", Progress.NONE)
            .text(false),
        shown);
  }
}
