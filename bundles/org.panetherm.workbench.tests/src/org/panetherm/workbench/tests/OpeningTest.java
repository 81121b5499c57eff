package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panetherm.builder.GlazNature;
import org.panetherm.workbench.Folders;
import org.panetherm.workbench.Handover;
import org.panetherm.workbench.Opening;

class OpeningTest {
  private static final String TEXT = "glazing Single { pane 4 mm }\n";
  private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
  private List<IProject> before;
  private Path disk;

  @BeforeEach
  void noteProjects() throws IOException {
    before = List.of(root.getProjects());
    disk = Files.createTempDirectory("opening").toRealPath();
  }

  @AfterEach
  void removeProjects() throws CoreException, IOException {
    Drive.page().closeAllEditors(false);
    for (IProject project : root.getProjects()) {
      if (!before.contains(project)) {
        // Deleting the folder of one project could take another with it.
        project.delete(!project.getLocation().toPath().startsWith(disk), true, null);
      }
    }
    try (Stream<Path> left = Files.walk(disk)) {
      left.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
  }

  @Test
  void showsAFileWithItsFolderAsAProject() throws Exception {
    Path file = write("Büro Süd/Tür 1.glaz");
    Opening.open(file);
    Shell shell = Drive.page().getWorkbenchWindow().getShell();
    Drive.await("the title", () -> shell.getText().equals("Tür 1.glaz – Panetherm"));
    IProject project =
        ResourceUtil.getFile(Drive.page().getActiveEditor().getEditorInput()).getProject();
    assertEquals("Büro Süd", project.getName());
    assertTrue(project.hasNature(GlazNature.ID));
    assertEquals(Set.of("Tür 1.glaz", ".project"), namesBeside(file));
  }

  @Test
  void keepsFoldersOfOneNameApart() throws Exception {
    assertEquals("/job/a.glaz", adopt(write("one/job/a.glaz")));
    assertEquals("/job (2)/a.glaz", adopt(write("two/job/a.glaz")));
  }

  @Test
  void reusesAndReopensTheProjectAroundAFile() throws Exception {
    assertEquals("/outer", adopt(write("outer/a.glaz").getParent()));
    assertEquals("/outer/inner/b.glaz", adopt(write("outer/inner/b.glaz")));
    root.getProject("outer").close(null);
    assertEquals("/outer/a.glaz", adopt(disk.resolve("outer/a.glaz")));
    assertEquals(before.size() + 1, root.getProjects().length);
  }

  @Test
  void opensTheFolderAroundAProject() throws Exception {
    Path inner = write("around/within/a.glaz");
    assertEquals("/within/a.glaz", adopt(inner));
    assertEquals("/around/b.glaz", adopt(write("around/b.glaz")));
    assertEquals("/within/a.glaz", adopt(inner));
  }

  @Test
  void survivesTheLossOfTheProjectFile() throws Exception {
    Path file = write("cleaned/a.glaz");
    adopt(file);
    Files.delete(file.resolveSibling(".project"));
    assertEquals("/cleaned/a.glaz", adopt(file));
    assertEquals(TEXT, Files.readString(file));
  }

  @Test
  void leavesTheProjectOfAnotherToolAlone() throws Exception {
    Path file = write("foreign/a.glaz");
    String description = "<projectDescription><name>Other</name></projectDescription>";
    Files.writeString(file.resolveSibling(".project"), description);
    assertEquals("/foreign/foreign/a.glaz", adopt(file));
    assertEquals("/foreign/foreign/a.glaz", adopt(file));
    assertEquals(description, Files.readString(file.resolveSibling(".project")));
  }

  @Test
  void linksToAReadOnlyFolder() throws Exception {
    Path file = write("archive/a.glaz");
    Path folder = file.getParent();
    folder.toFile().setWritable(false);
    try {
      // The superuser may write to any folder.
      assertEquals(
          Files.isWritable(folder) ? "/archive/a.glaz" : "/archive/archive/a.glaz", adopt(file));
    } finally {
      folder.toFile().setWritable(true);
    }
  }

  @Test
  void linksToAFileBesideTheWorkspace() throws Exception {
    Path file = Files.writeString(root.getLocation().toPath().resolveSibling("beside.glaz"), TEXT);
    try {
      assertTrue(Folders.adopt(file, null).isLinked());
      assertFalse(Files.exists(file.resolveSibling(".project")));
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void namesAMissingPath() {
    Path missing = disk.resolve("missing.glaz");
    assertEquals(
        missing + " does not exist.",
        assertThrows(CoreException.class, () -> adopt(missing)).getMessage());
    assertEquals(before, List.of(root.getProjects()));
  }

  @Test
  void takesAFileFromASecondStart() throws Exception {
    Handover handover = new Handover(root.getLocation().toPath().resolve(".metadata/requests"));
    Optional<Path> file = Optional.of(write("second/later.glaz"));
    assertTrue(handover.send(file, Duration.ofMinutes(2)));
    Drive.await(
        "the editor",
        () ->
            Drive.page().getActiveEditor() != null
                && Drive.page().getActiveEditor().getTitle().equals("later.glaz"));
    assertFalse(new Handover(disk.resolve("deaf")).send(file, Duration.ZERO));
  }

  private static String adopt(Path path) throws CoreException {
    IResource resource = Folders.adopt(path, null);
    assertTrue(resource.exists() && resource.getProject().hasNature(GlazNature.ID));
    return resource.getFullPath().toString();
  }

  private Path write(String name) throws IOException {
    Files.createDirectories(disk.resolve(name).getParent());
    return Files.writeString(disk.resolve(name), TEXT);
  }

  /** Without the builder's folder, which may or may not be there yet. */
  private static Set<String> namesBeside(Path file) {
    return Stream.of(file.getParent().toFile().list())
        .filter(name -> !name.equals(".panetherm"))
        .collect(Collectors.toSet());
  }
}
