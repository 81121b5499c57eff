package org.panetherm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.report.Message;

/** Statuses, messages and the search for files. */
class CheckCommandTest {
  private static final String GLAZING = "glazing G { pane 4 mm }\n";

  @TempDir Path folder;

  @Test
  void badInputOutranksAFailedVerdictAndHidesNoResult() {
    Run run = Run.of("check", folder.resolve("missing.glaz"), Run.FAILING);
    assertEquals(2, run.status());
    assertTrue(run.out().contains("Check Study: FAILED"), run.out());
    assertTrue(run.err().contains("missing.glaz: error: "), run.err());
  }

  @Test
  void aMistakeInAnImportIsPrintedOnceWithItsPlace() throws IOException {
    Path library = write("lib.glaz", "\nglazing L { pane 4 }\n");
    write("a.glaz", "import \"lib.glaz\"\n" + GLAZING);
    write("sub/b.glaz", "import \"../lib.glaz\"\n" + GLAZING);
    Run run = Run.of("check", folder);
    assertEquals(2, run.status());
    String place = Message.display(library) + ":2:18: error: ";
    assertEquals(1, run.err().lines().filter(line -> line.startsWith(place)).count(), run.err());
  }

  @Test
  void foldersAreSortedWithoutHiddenOrRepeatedFiles() throws IOException {
    Path last = write("b.glaz", GLAZING);
    Path first = write("a/z.glaz", GLAZING);
    write(".git/c.glaz", GLAZING);
    write("notes.txt", GLAZING);
    Run run = Run.of("check", "--format", "csv", folder, folder.resolve("a/../b.glaz"));
    assertEquals(0, run.status(), run.err());
    assertEquals(
        List.of(Message.display(first), Message.display(last)),
        run.out()
            .lines()
            .filter(row -> row.contains(",u_value,"))
            .map(row -> row.substring(row.lastIndexOf(',') + 1))
            .toList());
  }

  @Test
  void aFolderWithoutFilesIsBadInput() {
    Run run = Run.of("check", folder);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("no .glaz file"), run.err());
  }

  @Test
  void aDefectIsOneLineAndHidesNoOtherFile() {
    Engine faulty =
        new Engine(
            file -> {
              if (file.equals(Run.FAILING)) {
                throw new StackOverflowError();
              }
              return Run.ENGINE.check().apply(file);
            },
            Run.ENGINE.format(),
            Run.ENGINE.export(),
            Run.ENGINE.declare());
    Run run = Run.with(() -> faulty, "check", Run.FAILING, Run.PASSING);
    assertEquals(3, run.status());
    assertEquals(
        1, run.err().lines().filter(line -> !line.contains(": warning: ")).count(), run.err());
    assertTrue(run.out().contains("Check Study: PASSED"), run.out());
    assertTrue(Run.with(() -> faulty, "check", "--verbose", Run.FAILING).err().contains("\tat "));
  }

  @Test
  void aFailedWriteIsNoSuccess() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Status status =
        Panetherm.run(
            new Terminal(full, err), extensions -> Run.ENGINE, "check", Run.PASSING.toString());
    assertEquals(Status.BAD_INPUT, status);
    assertTrue(err.toString(UTF_8).contains("No space left on device"));
  }

  private Path write(String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }
}
