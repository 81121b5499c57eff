package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panetherm.builder.BuiltResults;
import org.panetherm.builder.GlazMarkers;
import org.panetherm.builder.GlazNature;

/** The builder as a user meets it: files are saved, and the automatic build follows. */
class BuilderTest {
  private static final String PARTS =
      """
      glazing Double {
          pane 6 mm { absorptance 60 % }
          gap 16 mm { argon 90 % }
          pane 4 mm { absorptance 5 % }
          spacer WarmEdge
      }
      window Office { glazing Double  size 1000 mm x 2000 mm  frame Timber }
      site Darmstadt { latitude 49.86 °  longitude 8.68 ° }
      """;
  private static final String CHECK =
      "check Study { window Office  site Darmstadt  facing S  resistance EN16612 }\n";
  private static final String LONG =
      CHECK.replace("facing S", "facing all  method 3D transient  accuracy fine");
  private static final String MESHED =
      CHECK.replace("facing S", "facing S  method 2D steady  accuracy draft");
  private static final String IMPORT = "import \"parts.glaz\"\n";
  private static final IJobManager JOBS = Job.getJobManager();

  private final List<IProject> projects = new ArrayList<>();
  private final List<String> built = new CopyOnWriteArrayList<>();
  private final Consumer<IFile> listener =
      file -> {
        if (file.getProject().getName().startsWith("builder-")) {
          built.add(file.getName());
        }
      };
  private IProject project;

  @BeforeEach
  void createProject() throws CoreException {
    project = project("builder-main");
    BuiltResults.addListener(listener);
  }

  @AfterEach
  void deleteProjects() throws CoreException {
    BuiltResults.removeListener(listener);
    for (IProject own : projects) {
      own.delete(true, true, null);
    }
  }

  @Test
  void savingGivesMarkersAndResults() throws Exception {
    String mistaken = PARTS + CHECK.replace("Office", "Ofice");
    IFile file = save("a.glaz", mistaken);
    IMarker mistake = markers(file, GlazMarkers.PROBLEM).get(0);
    assertEquals("Ofice", marked(mistake, mistaken));
    assertEquals(9, mistake.getAttribute(IMarker.LINE_NUMBER, 0));

    save("a.glaz", PARTS + CHECK);
    assertEquals(List.of(), markers(file, GlazMarkers.PROBLEM));
    assertEquals("pane 6 mm", marked(markers(file, GlazMarkers.VERDICT).get(0), PARTS));
    assertTrue(hasResult(file));
    assertTrue(project.getFolder(".panetherm").isDerived());
    assertEquals("*\n", Files.readString(stored(".gitignore")));
    assertEquals(PARTS + CHECK, file.readString());
  }

  @Test
  void onlyDependantsAreRebuilt() throws Exception {
    IFile a = save("a.glaz", IMPORT + CHECK);
    save("b.glaz", PARTS + CHECK);
    assertFalse(hasResult(a));
    built.clear();
    IFile parts = save("parts.glaz", PARTS);
    assertEquals(Set.of("a.glaz", "parts.glaz"), Set.copyOf(built));
    assertEquals(
        2, markers(parts, GlazMarkers.VERDICT).get(0).getAttribute(IMarker.LINE_NUMBER, 0));
    assertEquals(List.of(), markers(a, IMarker.PROBLEM));

    built.clear();
    save("a.glaz", IMPORT);
    assertEquals(List.of("a.glaz"), built);
    assertEquals(List.of(), markers(parts, GlazMarkers.VERDICT));
  }

  @Test
  void aMistakeThatSeveralFilesImportIsMarkedOnce() throws Exception {
    save("a.glaz", IMPORT + CHECK);
    save("b.glaz", IMPORT + CHECK);
    IFile parts = save("parts.glaz", PARTS.replace("WarmEdge", "WarmEgde"));
    assertEquals(1, markers(parts, GlazMarkers.PROBLEM).size());
  }

  @Test
  void importsFromAnotherProjectAreFollowed() throws Exception {
    IFile a = save("a.glaz", "import \"../builder-other/parts.glaz\"\n" + CHECK);
    IFile parts = Drive.write(project("builder-other"), "parts.glaz", PARTS);
    Drive.await("the verdict", () -> !markers(parts, GlazMarkers.VERDICT).isEmpty());
    assertTrue(hasResult(a));
    project.close(null);
    Drive.await("the verdict to go", () -> markers(parts, GlazMarkers.VERDICT).isEmpty());
  }

  @Test
  void importsFromOutsideTheWorkspaceAreFollowed() throws Exception {
    Path parts = Files.createTempFile("parts", ".glaz");
    try {
      IFile a = save("a.glaz", "import \"" + parts.toString().replace('\\', '/') + "\"\n" + CHECK);
      assertFalse(hasResult(a));
      Files.writeString(parts, PARTS);
      Drive.await("the verdict", () -> !markers(a, GlazMarkers.VERDICT).isEmpty());
      assertTrue(
          markers(a, GlazMarkers.VERDICT).stream()
              .allMatch(
                  marker ->
                      marker.getAttribute(IMarker.MESSAGE, "").startsWith(parts + ", line ")));
    } finally {
      Files.delete(parts);
    }
  }

  @Test
  void aLongCalculationBlocksNothingAndIsResumedAfterCancelling() throws Exception {
    IFile slow = Drive.write(project, "slow.glaz", PARTS + LONG);
    Drive.await("the calculation", BuilderTest::isCalculating);
    IFile other = Drive.write(project, "other.glaz", "glazing {");
    Drive.await(
        "the mistake",
        () ->
            !markers(other, GlazMarkers.PROBLEM).isEmpty()
                && isIdle(ResourcesPlugin.FAMILY_AUTO_BUILD));
    assertTrue(isCalculating());

    JOBS.cancel(BuiltResults.JOB_FAMILY);
    settle();
    assertFalse(hasResult(slow));
    assertEquals(1, markers(slow, GlazMarkers.PENDING).size());

    Drive.write(project, "other.glaz", "");
    Drive.await("the calculation to resume", BuilderTest::isCalculating);
    save("slow.glaz", PARTS + MESHED);
    assertTrue(hasResult(slow));
    assertEquals(List.of(), markers(slow, GlazMarkers.PENDING));
  }

  @Test
  void aMistakeInOneCheckKeepsItsResultUntilTheCheckIsRemoved() throws Exception {
    String other = PARTS + CHECK.replace("Study", "Other");
    IFile file = save("a.glaz", other + MESHED);
    save("a.glaz", other + MESHED.replace("Office", "Ofice"));
    assertTrue(hasResult(file));
    save("a.glaz", other);
    assertFalse(hasResult(file));
  }

  @Test
  void cancellingAndSavingKeepTheFinishedChecks() throws Exception {
    String text = PARTS + CHECK + LONG.replace("Study", "Long");
    IFile cancelled = Drive.write(project, "a.glaz", text);
    Drive.await("the second check", BuilderTest::isInLongCheck);
    JOBS.cancel(BuiltResults.JOB_FAMILY);
    settle();
    assertTrue(hasResult(cancelled));
    assertEquals(1, markers(cancelled, GlazMarkers.PENDING).size());
    cancelled.delete(true, null);

    IFile saved = Drive.write(project, "b.glaz", text);
    Drive.await("the second check", BuilderTest::isInLongCheck);
    Drive.write(project, "b.glaz", "// saved again\n" + text);
    Drive.await("the first check's result", () -> hasResult(saved));
    assertTrue(BuiltResults.of(saved).lastOfCheck("Long").isEmpty());
  }

  /** Only the long check has a mesh. The job's progress cannot be read from outside. */
  private static boolean isInLongCheck() {
    return Stream.of(JOBS.find(BuiltResults.JOB_FAMILY))
        .flatMap(job -> Stream.ofNullable(job.getThread()))
        .flatMap(thread -> Stream.of(thread.getStackTrace()))
        .anyMatch(
            frame ->
                frame.getClassName().endsWith(".FiniteElements")
                    && frame.getMethodName().equals("calculate"));
  }

  @Test
  void resultsSurviveClosingAndDamagedOnesAreRecalculated() throws Exception {
    save("parts.glaz", PARTS);
    IFile file = save("a.glaz", IMPORT + MESHED);
    byte[] whole = Files.readAllBytes(stored("a.glaz.xmi"));
    int problems = markers(project, IMarker.PROBLEM).size();
    project.close(null);
    assertEquals(List.of(), reopen());
    assertTrue(hasResult(file));
    assertEquals(problems, markers(project, IMarker.PROBLEM).size());

    for (String name : List.of("a.glaz.xmi", "a.glaz.build")) {
      Path damaged = stored(name);
      project.close(null);
      byte[] bytes = Files.readAllBytes(damaged);
      bytes[bytes.length / 2] ^= 1;
      Files.write(damaged, bytes);
      assertEquals(Set.of("a.glaz"), Set.copyOf(reopen()), name);
      assertArrayEquals(whole, Files.readAllBytes(stored("a.glaz.xmi")));
    }

    Path parts = project.getFile("parts.glaz").getLocation().toPath();
    project.close(null);
    Files.writeString(parts, PARTS.replace("60 %", "20 %"));
    assertEquals(Set.of("a.glaz", "parts.glaz"), Set.copyOf(reopen()));
    assertFalse(Arrays.equals(whole, Files.readAllBytes(stored("a.glaz.xmi"))));
  }

  @Test
  void renamingAndDeletingLeaveNothingBehind() throws Exception {
    save("a.glaz", PARTS + CHECK).move(IPath.fromOSString("b.glaz"), true, null);
    settle();
    assertFalse(Files.exists(stored("a.glaz.xmi")));
    assertTrue(hasResult(project.getFile("b.glaz")));
    project.getFile("b.glaz").delete(true, null);
    settle();
    assertFalse(Files.exists(stored("")));
  }

  @Test
  void cleaningRemovesResultsAndMarkers() throws Exception {
    IFile file = save("a.glaz", PARTS + CHECK);
    // One operation, so that the automatic build waits.
    project
        .getWorkspace()
        .run(
            monitor -> {
              project.build(IncrementalProjectBuilder.CLEAN_BUILD, monitor);
              assertFalse(hasResult(file) || Files.exists(stored("")));
              assertEquals(List.of(), markers(file, IMarker.PROBLEM));
            },
            null);
    Drive.await("the next build", () -> hasResult(file));
  }

  @Test
  void aStoreThatCannotBeWrittenIsReported() throws Exception {
    Files.writeString(stored(""), "in the way");
    IFile file = save("a.glaz", PARTS + CHECK);
    assertTrue(hasResult(file));
    assertTrue(
        markers(file, GlazMarkers.PROBLEM).stream()
            .anyMatch(marker -> marker.getAttribute(GlazMarkers.CODE, "").equals("not-stored")));
  }

  private IProject project(String name) throws CoreException {
    IProject created = Drive.project(name);
    projects.add(created);
    GlazNature.addTo(created);
    return created;
  }

  private IFile save(String name, String text) throws CoreException {
    IFile file = Drive.write(project, name, text);
    settle();
    return file;
  }

  /** Returns what was built for it. */
  private List<String> reopen() throws CoreException {
    built.clear();
    project.open(null);
    settle();
    return built;
  }

  private Path stored(String name) {
    return project.getLocation().toPath().resolve(".panetherm").resolve(name);
  }

  private static void settle() {
    Drive.await("the build", BuilderTest::isSettled);
  }

  /** Each family starts the other, so one look at each could miss the handover. */
  private static boolean isSettled() {
    return Stream.of(JOBS.find(null))
        .noneMatch(
            job ->
                job.belongsTo(ResourcesPlugin.FAMILY_AUTO_BUILD)
                    || job.belongsTo(BuiltResults.JOB_FAMILY));
  }

  private static boolean isIdle(Object family) {
    return JOBS.find(family).length == 0;
  }

  private static boolean isCalculating() {
    return Stream.of(JOBS.find(BuiltResults.JOB_FAMILY))
        .anyMatch(job -> !job.isSystem() && job.getState() == Job.RUNNING);
  }

  private static boolean hasResult(IFile file) {
    return BuiltResults.of(file).lastOfCheck("Study").isPresent();
  }

  private static String marked(IMarker marker, String text) {
    return text.substring(
        marker.getAttribute(IMarker.CHAR_START, 0), marker.getAttribute(IMarker.CHAR_END, 0));
  }

  private static List<IMarker> markers(IResource resource, String type) {
    try {
      return Stream.of(resource.findMarkers(type, true, IResource.DEPTH_INFINITE))
          .sorted(Comparator.comparingInt(marker -> marker.getAttribute(IMarker.CHAR_START, 0)))
          .toList();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}
