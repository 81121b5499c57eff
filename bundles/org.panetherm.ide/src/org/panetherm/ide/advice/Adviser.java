package org.panetherm.ide.advice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.TextReader;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Progress;
import org.panetherm.text.Text;

/**
 * The entry to the advice, for the command line and the editors. It writes no file. It takes some
 * twenty calculations for each failing pane, so call it in the background. Safe for several
 * threads.
 */
public record Adviser(Analysis analysis) {
  /** The share of the progress that checking the unchanged file counts for. */
  private static final double FIRST_CHECK = 0.1;

  /** Advises on a file as it is saved. */
  public Advice advise(Path file) {
    return advise(file, TextReader.DISK, StoredResults.NONE, Progress.NONE);
  }

  /**
   * Advises on every pane of every check. Bad input gives findings in the outcome.
   *
   * @param earlier results that need not be calculated again
   * @param progress hears of work that sums to 1
   * @throws java.util.concurrent.CancellationException if the progress is cancelled
   */
  public Advice advise(Path file, TextReader reader, StoredResults earlier, Progress progress) {
    return advise(file, reader, earlier, progress, pane -> true);
  }

  Advice advise(
      Path file,
      TextReader reader,
      StoredResults earlier,
      Progress progress,
      Predicate<Judged> wanted) {
    var baseline = new Baseline(analysis, file, reader, earlier, progress.scaled(FIRST_CHECK));
    List<Judged> all = Judged.of(baseline.outcome());
    List<Judged> panes = all.stream().filter(wanted).toList();
    List<Advice.ForCheck> checks = new ArrayList<>();
    for (SubjectResult subject : baseline.outcome().results().getSubjects()) {
      if (subject.getElement() instanceof Check check) {
        List<Advice.ForPane> advised = new ArrayList<>();
        for (Judged pane : panes.stream().filter(one -> one.check() == check).toList()) {
          var trials = new Trials(baseline, pane);
          advised.add(
              pane.worst().passed()
                  ? new Savings(pane, trials, all).find()
                  : new Remedies(pane, trials).find());
          progress.worked((1 - FIRST_CHECK) / panes.size());
        }
        Optional<String> rule =
            Optional.ofNullable(check.getResistance()).map(use -> use.getResistance().getName());
        checks.add(new Advice.ForCheck(check.getName(), rule, advised, notes(check)));
      }
    }
    progress.worked(panes.isEmpty() ? 1 - FIRST_CHECK : 0);
    return new Advice(baseline.outcome(), checks);
  }

  private static List<Text> notes(Check check) {
    if (check.getResistance() == null) {
      return List.of(AdviserText.NO_RESISTANCE.of());
    }
    return check.getSchedule() == null ? List.of() : List.of(AdviserText.ALL_POSITIONS.of());
  }
}
