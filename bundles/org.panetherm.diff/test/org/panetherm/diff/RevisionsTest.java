package org.panetherm.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.diff.Designs.CHECK;
import static org.panetherm.diff.Designs.GLAZING;
import static org.panetherm.diff.Designs.changes;
import static org.panetherm.diff.Designs.edited;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.diff.state.StateText;
import org.panetherm.dsl.DataFile;
import org.panetherm.stress.Progress;
import org.panetherm.text.Text;

/** Pane 3 is 5 mm thick in the first commit, 6 mm in the second and 8 mm in the work tree. */
class RevisionsTest {
  private static final String MAIN = "Süd 1/main.glaz";
  private static final String GLASS = "lib/glass.glaz";

  @TempDir Path folder;
  private Designs designs;
  private Git git;

  @BeforeEach
  void start() throws Exception {
    GitSettings.readOnly();
    designs = new Designs(folder.resolve("repository"));
    designs.write(MAIN, "import \"../lib/glass.glaz\"\n" + CHECK);
    designs.write(GLASS, GLAZING);
    git = Git.init().setInitialBranch("main").setDirectory(designs.folder().toFile()).call();
    commit();
    git.tag().setName("offer").setMessage("As offered").call();
    designs.write(GLASS, edited(GLAZING, "pane 5", "pane 6"));
    commit();
    designs.write(GLASS, edited(GLAZING, "pane 5", "pane 8"));
  }

  @AfterEach
  void close() {
    git.close();
  }

  private void commit() throws GitAPIException {
    git.add().addFilepattern(".").call();
    git.commit().setMessage("Change the design").call();
  }

  private static void assertThickness(int from, int to, Comparison comparison) {
    assertFalse(comparison.hasErrors(), comparison.messages().toString());
    assertEquals(
        List.of("Glazing Triple, pane 3: thickness %d mm to %d mm".formatted(from, to)),
        changes(comparison));
  }

  @Test
  void importsComeFromTheSameRevision() throws Exception {
    assertThickness(5, 6, designs.compare("HEAD~1", "main"));
    assertThickness(5, 6, designs.compare("offer:" + MAIN, "HEAD:" + MAIN));
    assertThickness(6, 5, designs.compare("HEAD", "offer:" + MAIN));
    assertThickness(6, 8, designs.compare("HEAD", "."));
    assertThickness(8, 5, designs.compare(MAIN, "offer"));
    assertThickness(
        5,
        6,
        new Diff(Designs.ANALYSIS, folder)
            .compare("HEAD^", "HEAD", Optional.of("repository/" + MAIN), Progress.NONE));
  }

  @Test
  void aRevisionStandsForTheWorkingFolder() throws Exception {
    var inner = new Designs(designs.folder().resolve("lib"));
    assertEquals("Glazing Triple", inner.compare("offer", "HEAD").effects().get(0).subject());
    assertEquals(1, inner.compare("offer", "HEAD").effects().size());
    assertThickness(5, 6, inner.compare("offer:./glass.glaz", "HEAD:lib/glass.glaz"));
  }

  @Test
  void writesNothing() throws Exception {
    List<String> before = listing();
    designs.compare("offer", ".");
    assertEquals(before, listing());
  }

  /** A folder's time also shows a file that came and went. */
  private List<String> listing() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().map(file -> file + " " + file.toFile().lastModified()).toList();
    }
  }

  @Test
  void aFileThatWasNotCommittedIsNotTakenFromTheWorkTree() throws Exception {
    designs.write(MAIN, "import \"late.glaz\"\n" + CHECK);
    commit();
    designs.write("Süd 1/late.glaz", GLAZING);
    String message = designs.compare("HEAD", MAIN).messages().get(0).text();
    assertTrue(message.startsWith("HEAD:Süd 1/main.glaz:1:"), message);
    assertTrue(message.contains(StateText.NOT_IN_REVISION.of("HEAD").english()), message);
  }

  @Test
  void aNewFileIsAllAdded() throws Exception {
    designs.write("new.glaz", "glazing Single { pane 4 mm }");
    Comparison comparison = designs.compare("HEAD", "new.glaz");
    assertEquals(List.of("Glazing Single: added"), changes(comparison));
    assertTrue(comparison.olderText().has(StateText.ABSENT));
  }

  @Test
  void saysWhenAFileLiesOutsideTheRepository() throws Exception {
    designs.write("../office.glaz", GLAZING);
    designs.write(MAIN, "import \"../../office.glaz\"\n" + CHECK);
    commit();
    Comparison comparison = designs.compare("HEAD", MAIN);
    assertFalse(comparison.hasErrors());
    assertTrue(comparison.messages().get(0).finding().text().has(StateText.OUTSIDE_REPOSITORY));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsLinksWithinTheRevision() throws Exception {
    Files.createSymbolicLink(designs.folder().resolve("shared"), Path.of("lib"));
    designs.write(MAIN, "import \"../shared/glass.glaz\"\n" + CHECK);
    commit();
    designs.write(GLASS, GLAZING);
    assertThickness(8, 5, designs.compare("HEAD", MAIN));
  }

  @Test
  void readsLargeFilesFromTheLocalStoreOnly() throws Exception {
    String id = new DataFile(GLAZING.getBytes(StandardCharsets.UTF_8)).digest();
    designs.write(
        GLASS, "version https://git-lfs.github.com/spec/v1\noid sha256:" + id + "\nsize 1\n");
    commit();
    assertTrue(
        designs.compare("HEAD~1", "HEAD").messages().stream()
            .anyMatch(one -> one.finding().text().has(StateText.LFS_NOT_FETCHED)));
    designs.write(
        ".git/lfs/objects/" + id.substring(0, 2) + "/" + id.substring(2, 4) + "/" + id, GLAZING);
    assertThickness(6, 5, designs.compare("HEAD~1", "HEAD"));
  }

  @Test
  void refusesWhatItCannotCompare() {
    for (String unknown : List.of("mian", "old.glaz", "a b", "^", "0".repeat(40))) {
      assertEquals(StateText.UNKNOWN.of(unknown), refusal(unknown, "."));
    }
    assertTrue(refusal("lib", GLASS).has(StateText.FILE_AND_FOLDER));
    assertTrue(refusal("HEAD:typo.glaz", "offer").has(StateText.NO_FILES));
    Text missing = refusal("HEAD:typo.glaz", GLASS);
    Text head = missing.find(StateText.REVISION).orElseThrow();
    assertEquals(StateText.MISSING.of(StateText.IN_REVISION.of("typo.glaz", head)), missing);
    assertTrue(head.english().contains("HEAD"));
    assertTrue(refusal("", ".").has(StateText.EMPTY_NAME));
  }

  private Text refusal(String older, String newer) {
    return assertThrows(DiffException.class, () -> designs.compare(older, newer)).text();
  }
}
