package org.panetherm.evidence.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.panetherm.evidence.Markdown;
import org.panetherm.evidence.benchmark.Work.Sample;

/** Times scenarios and prints a Markdown table. Runs in the project's folder. */
public final class Benchmark {
  private static final List<String> HEADER =
      List.of("Scenario", "Command", "Runs", "Median", "Range", "To baseline", "Peak memory");

  private Benchmark() {}

  /** A command, and what was measured of it here and in the other checkout. */
  private record Series(Work work, List<Sample> here, List<Sample> other) {
    double seconds() {
      return median(here, Sample::seconds);
    }
  }

  /**
   * Takes {@code --beside FOLDER} for another checkout, then names of scenarios; none means all.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    boolean beside = args.length > 1 && args[0].equals("--beside");
    Optional<Path> other = beside ? Optional.of(Path.of(args[1])) : Optional.empty();
    List<String> wanted = List.of(args).subList(beside ? 2 : 0, args.length);
    List<String> known = Scenario.ALL.stream().map(Scenario::name).toList();
    if (!known.containsAll(wanted)) {
      System.err.println(
          "Usage: releng/benchmark [--beside COMMIT|FOLDER] [NAME...], with a NAME from "
              + known
              + ", or typing or verify alone");
      System.exit(2);
    }
    var system = ManagementFactory.getOperatingSystemMXBean();
    double load = system.getSystemLoadAverage();
    List<List<String>> rows = new ArrayList<>();
    List<Target> targets = new ArrayList<>();
    for (Scenario scenario : Scenario.ALL) {
      if (wanted.isEmpty() || wanted.contains(scenario.name())) {
        System.err.println("Measuring " + scenario.name());
        List<Series> all = measure(scenario, other);
        for (Series series : all) {
          rows.add(row(scenario, series, all.get(0), beside));
        }
        targets.addAll(scenario.targets().apply(all.stream().map(Series::seconds).toList()));
      }
    }
    List<String> header = new ArrayList<>(HEADER);
    other.ifPresent(folder -> header.addAll(List.of("Median of the other", "To the other")));
    System.out.println(Markdown.table(header, rows));
    if (!targets.isEmpty()) {
      System.out.println(
          Markdown.table(
              List.of("Target", "Measured", "Limit", "Met"),
              targets.stream().map(Benchmark::row).toList()));
    }
    System.out.println(
        format(
            "%s %s, %d cores, Java %s, load average %.1f at the start.",
            system.getName(),
            system.getArch(),
            system.getAvailableProcessors(),
            System.getProperty("java.version"),
            load));
  }

  /**
   * Commands and checkouts take turns, so that a change in the machine's load strikes all alike.
   */
  private static List<Series> measure(Scenario scenario, Optional<Path> other)
      throws IOException, InterruptedException {
    if (other.isPresent()) {
      Command.panetherm("--version").run(other.get()); // Builds it.
    }
    List<Series> all =
        scenario.commands().stream()
            .map(work -> new Series(work, new ArrayList<>(), new ArrayList<>()))
            .toList();
    // Run 0 fills the caches, and does not count.
    for (int run = 0; run <= scenario.runs(); run++) {
      for (Series series : all) {
        Work work = series.work();
        if (run == 1 || !work.runsOnce()) {
          series.here().add(work.run(Work.HERE));
          if (other.isPresent() && work.callsCommandLine()) {
            series.other().add(work.run(other.get()));
          }
        }
        if (run == 0) {
          series.here().clear();
          series.other().clear();
        }
      }
    }
    return all;
  }

  private static List<String> row(
      Scenario scenario, Series series, Series baseline, boolean beside) {
    List<Sample> runs = series.here();
    var range = runs.stream().mapToDouble(Sample::seconds).summaryStatistics();
    List<String> row =
        new ArrayList<>(
            List.of(
                scenario.name(),
                series.work().text(),
                Integer.toString(runs.size()),
                format("%.2f s", series.seconds()),
                format("%.2f to %.2f s", range.getMin(), range.getMax()),
                series == baseline
                    ? "baseline"
                    : format("%.2f", series.seconds() / baseline.seconds()),
                Double.isNaN(runs.get(0).mebibytes())
                    ? ""
                    : format("%.0f MiB", median(runs, Sample::mebibytes))));
    if (!series.other().isEmpty()) {
      double theirs = median(series.other(), Sample::seconds);
      row.addAll(List.of(format("%.2f s", theirs), format("%.2f", series.seconds() / theirs)));
    } else if (beside) {
      row.addAll(List.of("", ""));
    }
    return row;
  }

  private static List<String> row(Target target) {
    return List.of(
        target.what(),
        format("%.2f s", target.seconds()),
        format("%.2f s", target.limit()),
        target.isMet() ? "yes" : "NO");
  }

  private static double median(List<Sample> samples, ToDoubleFunction<Sample> quantity) {
    double[] sorted = samples.stream().mapToDouble(quantity).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
