package org.panetherm.evidence.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.panetherm.evidence.Markdown;
import org.panetherm.evidence.benchmark.Work.Sample;

/** Times scenarios and prints a Markdown table. Runs in the project's folder. */
public final class Benchmark {
  private static final List<String> HEADER =
      List.of("Scenario", "Command", "Runs", "Median", "Range", "To baseline", "Peak memory");

  private Benchmark() {}

  /** Takes the names of scenarios; none means all. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> wanted = List.of(args);
    List<String> known = Scenario.ALL.stream().map(Scenario::name).toList();
    if (!known.containsAll(wanted)) {
      System.err.println("Usage: releng/benchmark [NAME...], with a NAME from " + known);
      System.exit(2);
    }
    var system = ManagementFactory.getOperatingSystemMXBean();
    double load = system.getSystemLoadAverage();
    List<List<String>> rows = new ArrayList<>();
    List<Target> targets = new ArrayList<>();
    for (Scenario scenario : Scenario.ALL) {
      if (wanted.isEmpty() || wanted.contains(scenario.name())) {
        System.err.println("Measuring " + scenario.name());
        List<List<Sample>> samples = measure(scenario);
        rows.addAll(rows(scenario, samples));
        targets.addAll(
            scenario
                .targets()
                .apply(samples.stream().map(runs -> median(runs, Sample::seconds)).toList()));
      }
    }
    System.out.println(Markdown.table(HEADER, rows));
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

  /** The commands take turns, so that a change in the machine's load strikes all alike. */
  private static List<List<Sample>> measure(Scenario scenario)
      throws IOException, InterruptedException {
    List<List<Sample>> samples = new ArrayList<>();
    for (Work command : scenario.commands()) {
      if (!command.runsOnce()) {
        command.run(); // Fills the caches, and does not count.
      }
      samples.add(new ArrayList<>());
    }
    for (int run = 0; run < scenario.runs(); run++) {
      for (int i = 0; i < samples.size(); i++) {
        Work command = scenario.commands().get(i);
        if (run == 0 || !command.runsOnce()) {
          samples.get(i).add(command.run());
        }
      }
    }
    return samples;
  }

  private static List<List<String>> rows(Scenario scenario, List<List<Sample>> samples) {
    double baseline = median(samples.get(0), Sample::seconds);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      List<Sample> runs = samples.get(i);
      double seconds = median(runs, Sample::seconds);
      var range = runs.stream().mapToDouble(Sample::seconds).summaryStatistics();
      rows.add(
          List.of(
              scenario.name(),
              scenario.commands().get(i).text(),
              Integer.toString(runs.size()),
              format("%.2f s", seconds),
              format("%.2f to %.2f s", range.getMin(), range.getMax()),
              i == 0 ? "baseline" : format("%.2f", seconds / baseline),
              Double.isNaN(runs.get(0).mebibytes())
                  ? ""
                  : format("%.0f MiB", median(runs, Sample::mebibytes))));
    }
    return rows;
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
