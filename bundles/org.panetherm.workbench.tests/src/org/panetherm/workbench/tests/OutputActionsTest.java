package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.panetherm.builder.BuiltResults;
import org.panetherm.builder.Engine;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.ResultFormat;
import org.panetherm.report.document.Language;
import org.panetherm.report.document.Report;
import org.panetherm.stress.Progress;

/** Report and Export Results. Expected bytes come from the calls that the command line makes. */
class OutputActionsTest extends EditorFixture {
  private static final String EXPORT = "Export Results";

  private Path opened(String text) throws CoreException {
    IFile file = write("facade.glaz", text);
    Typist.of(file);
    return file.getLocation().toPath();
  }

  private static String report(Path file, Language language) {
    return Report.of(Engine.analysis(), file, Progress.NONE).html(language);
  }

  @Test
  void writesTheReportOfTheCommandLine() throws Exception {
    Path file = opened(GLAZING + CHECK);
    Dialogs.run("report", "Report", Dialogs.saving("HTML page", "German"));
    assertTrue(Dialogs.notice("Report").contains("facade-report.html was written"));
    assertEquals(
        report(file, Language.GERMAN), Files.readString(file.resolveSibling("facade-report.html")));

    Dialogs.run("report", "Report", Dialogs.saving("PDF document", "English"));
    assertTrue(Dialogs.notice("Report").contains("facade-report.pdf was written"));
    assertTrue(
        Files.readString(file.resolveSibling("facade-report.pdf"), StandardCharsets.ISO_8859_1)
            .startsWith("%PDF-"));
  }

  @Test
  void exportsEveryFormatAsTheCommandLineDoes() throws Exception {
    Path file = opened(GLAZING + CHECK);
    List<CheckedFile> checked = List.of(new CheckedFile(file, Engine.analysis().check(file)));
    List<ResultFormat> formats = ResultFormat.builtIn();
    List<byte[]> written = new ArrayList<>();
    for (int i = 0; i < formats.size(); i++) {
      int index = i;
      Path[] target = new Path[1];
      Dialogs.run(
          "export",
          EXPORT,
          dialog -> {
            Dialogs.choose(dialog, Dialogs.widgets(dialog, Combo.class).get(0).getItem(index));
            target[0] =
                Path.of(
                    Dialogs.widgets(dialog, Text.class).stream()
                        .filter(Text::getEditable)
                        .findFirst()
                        .orElseThrow()
                        .getText());
            Dialogs.press(dialog, "Save");
          });
      assertTrue(Dialogs.notice(EXPORT).contains("was written"));
      written.add(Files.readAllBytes(target[0]));
    }
    for (ResultFormat format : formats) {
      var expected = new ByteArrayOutputStream();
      format.write(checked, ResultFormat.Detail.NORMAL, expected);
      assertTrue(
          written.stream().anyMatch(bytes -> Arrays.equals(bytes, expected.toByteArray())),
          format.name());
    }
  }

  @Test
  void savesAnImportFirstOrDoesNothing() throws Exception {
    Typist glass = open("glass.glaz", GLAZING);
    glass.replace("10 %", "12 %");
    Typist unrelated = open("other.glaz", GLAZING);
    unrelated.replace("10 %", "11 %");
    Path file = opened(IMPORTER);
    Path report = file.resolveSibling("facade-report.html");

    answerQuestion("Cancel");
    awaitJobs();
    assertTrue(glass.editor().isDirty());
    assertFalse(Files.exists(report));

    answerQuestion("Save and Continue");
    Dialogs.notice("Report");
    assertFalse(glass.editor().isDirty());
    assertTrue(unrelated.editor().isDirty());
    assertEquals(report(file, Language.ENGLISH), Files.readString(report));
  }

  private static void answerQuestion(String button) throws CommandException {
    Dialogs.run("report", "Report", Dialogs.saving("HTML page", "English"));
    CompletableFuture<Void> asked =
        Dialogs.expect(
            "Report",
            question -> {
              assertTrue(Dialogs.text(question).contains("glass.glaz has unsaved changes"));
              Dialogs.press(question, button);
            });
    Drive.await("the question", asked::isDone);
    asked.join();
  }

  private static void awaitJobs() {
    Drive.await("the jobs", () -> Job.getJobManager().find(BuiltResults.JOB_FAMILY).length == 0);
  }

  @Test
  void neverWritesOverAnInput() throws Exception {
    String weather =
        "time (UTC),global,diffuse,temperature\n"
            + IntStream.range(0, 48)
                .mapToObj(hour -> "2024-03-0" + (1 + hour / 24) + " " + hour % 24 + ":00,0,0,5\n")
                .collect(Collectors.joining());
    Path data = write("march.csv", weather).getLocation().toPath();
    opened(GLAZING + CHECK + "climate Local { weather \"march.csv\"  site Town }\n");
    Dialogs.run(
        "export",
        EXPORT,
        dialog -> {
          Dialogs.choose(dialog, "CSV table");
          Dialogs.nameFile(dialog, "facade.glaz");
          assertFalse(Dialogs.button(dialog, "Save").isEnabled());
          Dialogs.nameFile(dialog, "nowhere/results.csv");
          assertTrue(Dialogs.text(dialog).contains("its folder does not exist"));
          Dialogs.nameFile(dialog, "march.csv");
          Dialogs.press(dialog, "Replace");
        });
    assertTrue(Dialogs.notice(EXPORT).contains("it is an input"));
    assertEquals(weather, Files.readString(data));
  }

  @Test
  void saysWhatIsWrongWithTheFile() throws Exception {
    Path file = opened(GLAZING + CHECK.replace("glazing Double", "glazing Missing"));
    Dialogs.run("report", "Report", Dialogs.saving("HTML page", "English"));
    String partly = Dialogs.notice("Report");
    assertTrue(partly.contains("INCOMPLETE") && partly.contains("facade.glaz:9:"), partly);

    Files.delete(file.resolveSibling("facade-report.html"));
    Drive.page().closeAllEditors(false);
    opened("glazing {");
    Dialogs.run("report", "Report", Dialogs.saving("HTML page", "English"));
    assertTrue(Dialogs.notice("Report").contains("Nothing was calculated"));
    assertFalse(Files.exists(file.resolveSibling("facade-report.html")));
  }

  @Test
  void aStoppedReportLeavesNoFile() throws Exception {
    Path file = opened(GLAZING + CHECK.replace("facing S", "method 3D transient"));
    Dialogs.run("report", "Report", Dialogs.saving("HTML page", "English"));
    Job job =
        Stream.of(Job.getJobManager().find(BuiltResults.JOB_FAMILY))
            .filter(one -> one.getName().startsWith("Report"))
            .findFirst()
            .orElseThrow();
    Drive.await("the report to start", () -> job.getState() == Job.RUNNING);
    Job.getJobManager().cancel(BuiltResults.JOB_FAMILY);
    Drive.await("the report to end", () -> job.getResult() != null);
    assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
    assertFalse(Files.exists(file.resolveSibling("facade-report.html")));
  }

  @Test
  void takesTheFileThatIsSelectedInTheExplorer() throws Exception {
    IFile selected = write("selected.glaz", GLAZING);
    opened(GLAZING + CHECK);
    IViewPart explorer = Drive.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    Drive.await(
        "the selection",
        () -> {
          ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(selected));
          return new StructuredSelection(selected).equals(Drive.page().getSelection());
        });
    Menu menu = ((CommonNavigator) explorer).getCommonViewer().getControl().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    List<String> entries = Stream.of(menu.getItems()).map(MenuItem::getText).toList();
    menu.notifyListeners(SWT.Hide, new Event());
    assertTrue(entries.contains("Results"), entries.toString());
    Dialogs.run("export", EXPORT, Dialogs.saving("JSON"));
    assertTrue(Dialogs.notice(EXPORT).contains("selected-results.json was written"));
  }
}
