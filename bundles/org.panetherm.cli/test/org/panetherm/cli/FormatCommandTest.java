package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.report.Message;

/** Formatting changes a file's layout and nothing else about it. */
class FormatCommandTest {
  private static final String UNTIDY = "glazing   G {pane 4 mm\n\n\n\n   }";

  @TempDir Path folder;

  @Test
  void checkListsTheFileAndLeavesItAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("a.glaz"), UNTIDY);
    assertEquals(new Run(1, Message.display(file) + "\n", ""), Run.of("format", "--check", folder));
    assertEquals(UNTIDY, Files.readString(file));
    assertEquals(0, Run.of("format", folder).status());
    assertEquals(new Run(0, "", ""), Run.of("format", "--check", folder));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a.glaz"), UNTIDY);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-r--"));
    Path link = Files.createSymbolicLink(folder.resolve("link.glaz"), file);
    assertEquals(0, Run.of("format", link).status());
    assertTrue(Files.isSymbolicLink(link));
    assertNotEquals(UNTIDY, Files.readString(file));
    assertEquals("rw-rw-r--", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(2, left.count());
    }
  }

  @Test
  void aSyntaxErrorLeavesItsFileAloneButNotTheOthers() throws IOException {
    Path broken = Files.writeString(folder.resolve("a.glaz"), "glazing   G {");
    Path other = Files.writeString(folder.resolve("b.glaz"), UNTIDY);
    Run run = Run.of("format", folder);
    assertEquals(2, run.status());
    assertTrue(run.err().startsWith(Message.display(broken) + ":1:"), run.err());
    assertEquals("glazing   G {", Files.readString(broken));
    assertNotEquals(UNTIDY, Files.readString(other));
  }
}
