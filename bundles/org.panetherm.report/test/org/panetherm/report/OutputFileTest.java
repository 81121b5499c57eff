package org.panetherm.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.analysis.Analysis;
import org.panetherm.report.OutputFile.NotWritten;
import org.panetherm.report.OutputFile.OutputFileText;

class OutputFileTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void createsAndReplacesWithoutLeavingAnythingElse() throws IOException {
    Path file = folder.resolve("out.csv");
    OutputFile.at(file).write("a longer text".getBytes(UTF_8), List.of());
    OutputFile.at(file).write(NEW, List.of(folder.resolve("missing.csv")));
    assertEquals("new", Files.readString(file));
    try (Stream<Path> all = Files.list(folder)) {
      assertEquals(List.of(file), all.toList());
    }
  }

  @Test
  void documentThatBreaksOffLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "old");
    OutputFile.Content broken =
        out -> {
          out.write(NEW);
          throw new IOException("broken off");
        };
    assertThrows(IOException.class, () -> OutputFile.at(file).write(broken, List.of()));
    assertEquals("old", Files.readString(file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void inputIsKeptUnderEveryName() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "old");
    for (Path name :
        List.of(
            input,
            Files.createSymbolicLink(folder.resolve("soft.csv"), input),
            Files.createLink(folder.resolve("hard.csv"), input),
            Files.createSymbolicLink(folder.resolve("here"), folder).resolve("in.csv"))) {
      assertThrows(NotWritten.class, () -> OutputFile.at(name).write(NEW, List.of(input)));
      assertEquals("old", Files.readString(name));
    }
    Path source = Files.writeString(folder.resolve("other.glaz"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), source);
    assertThrows(NotWritten.class, () -> OutputFile.at(link));
  }

  @Test
  void dataFileOfAnImportIsAnInputEvenInABrokenDefinition() throws IOException {
    Path weather = Files.writeString(folder.resolve("year.epw"), "old");
    Files.writeString(folder.resolve("site.glaz"), "check C { oops oops weather \"year.epw\" }");
    Path file = Files.writeString(folder.resolve("a.glaz"), "import \"site.glaz\"");
    List<Path> inputs = Analysis.create().check(file).inputs();
    var refusal = assertThrows(NotWritten.class, () -> OutputFile.at(weather).write(NEW, inputs));
    assertEquals(
        OutputFileText.NOT_WRITTEN.of(Message.display(weather), OutputFileText.IS_INPUT),
        refusal.text());
  }

  @Test
  void unusablePlacesAreRefusedAtOnce() {
    for (String name : List.of(".", "no/out.csv", "new.GLAZ")) {
      assertThrows(NotWritten.class, () -> OutputFile.at(folder.resolve(name)), name);
    }
  }
}
