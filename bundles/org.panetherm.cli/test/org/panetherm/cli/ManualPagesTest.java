package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere, and its calls and programs run as it says. */
class ManualPagesTest {
  private static final Path ROOT = Release.ROOT;
  private static final String LINK = "\\]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)";
  private static final String CALL = "(?m)^(?:\\./)?panetherm ([^#\n]+)(?:# status (\\d))?";

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(Release.files(ROOT.resolve("docs"), ".md"));
    pages.addAll(Release.files(Run.EXAMPLES, ".md"));
    pages.addAll(List.of(ROOT.resolve("README.md"), ROOT.resolve("NOTICE.md")));
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (MatchResult link : find(LINK, prose(page))) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      if (!Files.exists(target)
          || link.group(2) != null && !anchors(target).contains(link.group(2))) {
        broken.add(link.group());
      }
    }
    assertEquals(List.of(), broken, page.toString());
  }

  @Test
  void everyPageAndExampleIsLinked() throws IOException {
    List<Path> orphans = new ArrayList<>(Release.files(ROOT.resolve("docs"), ".md"));
    orphans.addAll(ExamplesTest.examples());
    for (Path page : pages()) {
      find(LINK, prose(page))
          .forEach(link -> orphans.remove(page.resolveSibling(link.group(1)).normalize()));
    }
    assertEquals(List.of(), orphans);
  }

  @Test
  void theSynopsisNamesEveryCommand() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/command-line.md"));
    for (MatchResult command : find("(?m)^  ([a-z]+)  ", Run.of("--help").out())) {
      assertTrue(page.contains("\npanetherm " + command.group(1)), command.group(1));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void callsEndAndPrintAsShown(Path page) throws IOException {
    String text = Files.readString(page);
    for (MatchResult file : find("(?s)Save this as `(\\S+)`:\\s+```glaz\n(.*?)```", text)) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
    for (MatchResult block : find("```sh\n([^`]*)```(?:\\s+```text\n([^`]*)```)?", text)) {
      var printed = new StringBuilder();
      for (MatchResult call : find(CALL, block.group(1))) {
        if (!call.group(1).matches("workbench.*|.*--plugins.*")) {
          Run run = run(call.group(1));
          int status = call.group(2) == null ? 0 : Integer.parseInt(call.group(2));
          assertEquals(status, run.status(), page + ": " + call.group() + "\n" + run.err());
          printed.append(run.out().replace('\\', '/').replace("../../", ""));
        }
      }
      if (block.group(2) != null) {
        List<String> lines = printed.toString().lines().toList();
        block.group(2).lines().forEach(l -> assertTrue(lines.contains(l), l + "\n" + printed));
      }
    }
  }

  /** The page on the Java API has a test of its own, without the bundles that it does not need. */
  @Test
  void programsRun() throws Exception {
    Path examples = Files.createDirectory(folder.resolve("examples"));
    for (Path example : List.of(Run.PASSING, Run.FAILING)) {
      Files.copy(example, examples.resolve(example.getFileName()));
    }
    for (Path page : pages().stream().filter(path -> !path.endsWith("java-api.md")).toList()) {
      for (MatchResult program : find("(?s)```java\n(.*?)```", Files.readString(page))) {
        Files.writeString(folder.resolve("Example.java"), program.group(1));
        Run run = Run.inProcess(folder, "", "Example.java");
        assertEquals(0, run.status(), page + "\n" + run.err());
      }
    }
  }

  private Run run(String call) {
    List<Object> words = new ArrayList<>();
    for (String word : call.strip().split(" +")) {
      if (word.startsWith("examples/")) {
        words.add(ROOT.resolve(word));
      } else {
        words.add(word.matches("\\w+\\.[a-z]+") ? folder.resolve(word) : word);
      }
    }
    return Run.of(words.toArray());
  }

  private static List<String> anchors(Path page) throws IOException {
    return find("(?m)^#+ (.*)", prose(page)).stream()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
  }

  private static List<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }
}
