package org.panetherm.evidence.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One steady heat solve by CalculiX on two threads. The export of its deck is not timed. */
final class Yardstick implements Work {
  static final String FILE = Scenario.FILES + "yardstick.glaz";

  private static final Path FOLDER = Path.of("releng/org.panetherm.evidence/target/yardstick");
  private static final int NODES = 100_000;

  private int nodes;

  @Override
  public Sample run(Path checkout) throws IOException, InterruptedException {
    if (nodes == 0) {
      export();
    }
    Path printed = FOLDER.resolve("heat.dat");
    Files.deleteIfExists(printed);
    Sample sample =
        new Command(List.of("env", "-C", FOLDER.toString(), "OMP_NUM_THREADS=2", "ccx", "heat"), 0)
            .run(HERE);
    // CalculiX may end with status 0 after an error.
    if (!Files.readString(printed).contains("temperatures")) {
      throw new IOException("CalculiX did not solve the deck in " + FOLDER);
    }
    return sample;
  }

  private void export() throws IOException, InterruptedException {
    Path deck = Files.createDirectories(FOLDER).resolve("heat.inp");
    Command.panetherm("export", FILE, "--format", "inp", "--heat-only", "-o", deck.toString())
        .run(HERE);
    Matcher count = Pattern.compile("The heat model: (\\d+) nodes").matcher(Files.readString(deck));
    nodes = count.find() ? Integer.parseInt(count.group(1)) : 0;
    // Otherwise a finer mesh of ours would flatter the ratios.
    if (Math.abs(nodes - NODES) > NODES / 5) {
      throw new IOException(
          FILE + " gives " + nodes + " nodes, but the yardstick needs about " + NODES);
    }
  }

  @Override
  public boolean callsCommandLine() {
    return false;
  }

  @Override
  public String text() {
    return "`ccx`, " + nodes + " nodes";
  }
}
