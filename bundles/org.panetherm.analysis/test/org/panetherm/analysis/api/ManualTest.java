package org.panetherm.analysis.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs each Java example of the manual. The text block after it is its output. */
class ManualTest {
  static List<Arguments> examples() throws IOException {
    String page = Files.readString(Path.of("../../docs/java-api.md")).replace("\r\n", "\n");
    Matcher example =
        Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```.*?```text\n(.*?)```")
            .matcher(page);
    List<Arguments> examples =
        example
            .results()
            .map(found -> Arguments.of(Named.of(found.group(2), found.group(1)), found.group(3)))
            .toList();
    assertEquals(page.split("```java").length - 1, examples.size());
    return examples;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void printsWhatTheManualSays(String source, String output, @TempDir Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    assertEquals(output, Programs.run(folder, file.toString(), "../../examples/darmstadt.glaz"));
  }
}
