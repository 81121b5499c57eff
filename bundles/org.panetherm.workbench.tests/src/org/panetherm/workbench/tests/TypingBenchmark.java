package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.Test;
import org.panetherm.builder.Engine;

/** Times a keystroke in the real editor, beside parsing alone. See docs/benchmark.md. */
class TypingBenchmark extends EditorFixture {
  /** Names the file that receives the table. */
  private static final String PROPERTY = "panetherm.benchmark";

  private static final int KEYSTROKES = 41;

  @Test
  void fromKeystrokeToResult() throws Exception {
    assumeTrue(System.getProperty(PROPERTY) != null, "only for releng/benchmark");
    String example = Files.readString(Path.of("../../examples/darmstadt.glaz"));
    String steady = row("Keystroke to result, 1D steady", type("steady.glaz", example));
    String overDays =
        row(
            "Keystroke to result, 1D transient",
            type(
                "transient.glaz",
                example.replace("check Study {", "check Study { method 1D transient")));
    String table =
        "| Scenario | Measured | Runs | Median | Worst |\n| --- | --- | --- | --- | --- |\n"
            + row("Parsing alone", parse(example))
            + steady
            + overDays;
    System.out.print(table);
    Files.writeString(Path.of(System.getProperty(PROPERTY)), table);
  }

  private double[] type(String name, String text) throws CoreException {
    Typist typist = open(name, text);
    Drive.await("the first build", Job.getJobManager()::isIdle);
    double[] millis = new double[KEYSTROKES];
    for (int i = 0; i < millis.length; i++) {
      String before = typist.mining("pane 4");
      typist.editor().selectAndReveal(text.indexOf("7.41 %"), 1);
      paint(typist);
      long start = System.nanoTime();
      // Never the saved absorptance, whose result the builder has stored.
      typist.type(i % 2 == 0 ? "5" : "9");
      typist.settle();
      paint(typist);
      millis[i] = (System.nanoTime() - start) / 1e6;
      assertTrue(typist.mining("pane 4").contains("MPa"));
      assertNotEquals(before, typist.mining("pane 4"));
    }
    return millis;
  }

  private static double[] parse(String text) throws IOException {
    double[] millis = new double[KEYSTROKES];
    for (int i = 0; i < millis.length; i++) {
      // A text that was parsed just before would be remembered.
      String fresh = text + "// " + i;
      long start = System.nanoTime();
      Engine.analysis().load(Path.of("darmstadt.glaz"), file -> fresh);
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    return millis;
  }

  /** Lets the editor paint all that is due. */
  private static void paint(Typist typist) {
    StyledText widget = typist.viewer().getTextWidget();
    while (widget.getDisplay().readAndDispatch()) {
      widget.update();
    }
  }

  private static String row(String what, double[] millis) {
    Arrays.sort(millis);
    return String.format(
        Locale.ROOT,
        "| typing | %s | %d | %.1f ms | %.1f ms |%n",
        what,
        millis.length,
        millis[millis.length / 2],
        millis[millis.length - 1]);
  }
}
