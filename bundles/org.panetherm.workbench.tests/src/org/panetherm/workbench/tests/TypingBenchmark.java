package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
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
    Typist typist =
        open("darmstadt.glaz", Files.readString(Path.of("../../examples/darmstadt.glaz")));
    Drive.await("the first build", Job.getJobManager()::isIdle);
    int digit = typist.text().indexOf("4 mm");
    double[] typing = new double[KEYSTROKES];
    double[] parsing = new double[KEYSTROKES];
    for (int i = 0; i < KEYSTROKES; i++) {
      String before = typist.mining("pane");
      typist.editor().selectAndReveal(digit, 1);
      drain(typist);
      long start = System.nanoTime();
      // Never the saved thickness, whose result the builder has stored.
      typist.type(i % 2 == 0 ? "6" : "8");
      typist.settle();
      drain(typist);
      typing[i] = (System.nanoTime() - start) / 1e6;
      assertTrue(typist.mining("pane").contains("MPa"));
      assertNotEquals(before, typist.mining("pane"));

      String text = typist.text();
      start = System.nanoTime();
      Engine.analysis().load(Path.of("darmstadt.glaz"), file -> text);
      parsing[i] = (System.nanoTime() - start) / 1e6;
    }
    String table =
        "| Scenario | Measured | Runs | Median | Worst |\n| --- | --- | --- | --- | --- |\n"
            + row("Parsing alone", parsing)
            + row("From a keystroke to the 1D result", typing);
    System.out.print(table);
    Files.writeString(Path.of(System.getProperty(PROPERTY)), table);
  }

  /** Lets the editor paint all that is due. */
  private static void drain(Typist typist) {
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
