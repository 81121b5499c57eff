package org.panetherm.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.diff.state.Revisions;
import org.panetherm.diff.state.State;
import org.panetherm.diff.state.StateText;
import org.panetherm.text.Text;

/** C git builds the repository, and gives the expected commits. */
class RevisionNamesTest {
  @TempDir static Path folder;

  /** Each call is a minute later, so that commits have an order. */
  private static long clock = 1_700_000_000;

  @BeforeAll
  static void build() throws InterruptedException {
    GitSettings.readOnly();
    for (String command :
"""
init -b main origin
-C origin commit --allow-empty -m first
-C origin tag -a v1.0 -m offer
-C origin commit --allow-empty -m second
clone origin work
-C work checkout -b side HEAD~1
-C work commit --allow-empty -m aside
-C work checkout main
-C work commit --allow-empty -m third
-C work merge --no-ff side -m merged
-C work branch --track local main
clone --depth 1 --no-local origin shallow
init -b main empty
"""
            .lines()
            .toList()) {
      assertNotNull(git(command.split(" ")), command);
    }
  }

  /** The output, or null if git refuses. */
  private static String git(String... arguments) throws InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of("git", "-c", "user.name=Test", "-c", "user.email=test@example.org"));
    command.addAll(List.of(arguments));
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_GLOBAL", folder.resolve("none").toString());
    clock += 60;
    builder.environment().put("GIT_COMMITTER_DATE", clock + " +0000");
    try {
      Process process = builder.start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return process.waitFor() == 0 ? out.strip() : null;
    } catch (IOException e) {
      return abort("git is not installed");
    }
  }

  private static Text label(String repository, String name) throws DiffException {
    Path root = folder.resolve(repository);
    try (State state = Revisions.open(name, root, root)) {
      return state.label();
    }
  }

  private static void assertAsGit(String name, String forGit) throws Exception {
    String id =
        git(
            "-C",
            "work",
            "rev-parse",
            "--short=7",
            git("-C", "work", "rev-parse", forGit) + "^{commit}");
    assertEquals(StateText.REVISION.of(name, id), label("work", name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@",
        "@~1",
        "@~",
        "@^",
        "@^2",
        "@^0",
        "@^^",
        "@^2~1",
        "@{u}",
        "@{U}~1",
        "HEAD@{u}",
        "main@{upstream}",
        "local@{u}",
        "@{push}",
        "@{0}",
        "@{1}",
        "@{2}^",
        "main@{1}",
        "HEAD@{3}",
        "@@{1}",
        "@{-1}",
        "@{-2}@{u}",
        "@{now}",
        "@{yesterday}",
        "main@{2.days.ago}",
        "main@{2024-01-01}",
        ":/sec",
        ":/^a.*e",
        ":/!-merged",
        "@^{/fir}",
        "v1.0",
        "v1.0^{}",
        "v1.0^{commit}",
        "origin",
        "origin/main",
        "heads/side",
        "ORIG_HEAD"
      })
  void meansWhatItMeansToGit(String name) throws Exception {
    assertAsGit(name, name);
  }

  @Test
  void hashesAndRanges() throws Exception {
    String hash = git("-C", "work", "rev-parse", "--short=5", "side");
    assertAsGit(hash, hash);
    String described = git("-C", "work", "describe");
    assertAsGit(described, described);
    assertAsGit("side...@{u}", git("-C", "work", "merge-base", "side", "@{u}"));
    var diff = new Diff(Designs.ANALYSIS, folder);
    assertEquals(List.of("v1.0", "HEAD"), diff.endsOfRange("v1.0.."));
    assertEquals(List.of("side...main", "main"), diff.endsOfRange("side...main"));
    assertEquals(List.of("@^", "@"), diff.endsOfRange("@^!"));
    for (String other :
        List.of("..", "../gone.glaz", "a/../b", "HEAD:../a", ":/a..b", "@^{/a..b}")) {
      assertEquals(List.of(), diff.endsOfRange(other), other);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "work, side@{u}, NO_UPSTREAM, side",
    "work, local@{push}, NO_PUSH_TARGET, local",
    "work, gone@{u}, NO_BRANCH, gone",
    "work, @^3, NO_SUCH_PARENT, 3",
    "work, @~9, NO_PARENT,",
    "work, @{9}, SHORT_REFLOG, 3",
    "work, @{-9}, FEW_CHECKOUTS, 2",
    "work, :/nothing, NO_MATCH, nothing",
    "work, :a.glaz, INDEX,",
    "shallow, @~1, SHALLOW,",
    "empty, @, EMPTY_BRANCH, main"
  })
  void namesTheCauseWhereGitRefusesToo(
      String repository, String name, StateText cause, String argument) throws Exception {
    assertEquals(null, git("-C", repository, "rev-parse", "--verify", name));
    Text text = assertThrows(DiffException.class, () -> label(repository, name)).text();
    List<String> arguments = Text.english(text.find(cause).orElseThrow().arguments());
    assertTrue(argument == null || arguments.contains(argument), text::english);
  }
}
