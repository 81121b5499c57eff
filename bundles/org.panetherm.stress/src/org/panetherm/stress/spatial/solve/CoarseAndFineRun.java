package org.panetherm.stress.spatial.solve;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Progress;
import org.panetherm.stress.spatial.body.Resolution;

/**
 * Runs load cases on a base mesh and on one with cells of half the size, on all cores.
 *
 * @param share of a load case, which each counts for in the progress
 * @param reduced whether the models are reduced, so that most of the work is their set-up
 */
public record CoarseAndFineRun(Resolution base, Progress progress, double share, boolean reduced) {
  private static final double COARSE_SHARE = 0.25;
  private static final double SET_UP_SHARE = 0.55;

  /** Turns the outcomes of a load case on both meshes into a result. */
  public interface Reporter<H, R> {
    R report(LoadCase loadCase, H coarse, H fine);
  }

  public <M, H, R> List<R> run(
      List<LoadCase> cases,
      Function<Resolution, M> modeller,
      BiFunction<M, LoadCase, H> runner,
      Reporter<H, R> reporter) {
    // Side by side, the two meshes fill each other's serial stretches.
    ForkJoinTask<List<H>> onBase =
        ForkJoinTask.adapt(
                () -> {
                  M model = modeller.apply(base);
                  return cases.parallelStream()
                      .map(loadCase -> counted(runner.apply(model, loadCase), COARSE_SHARE))
                      .toList();
                })
            .fork();
    M model;
    try {
      model = modeller.apply(base.halved());
    } finally {
      onBase.quietlyJoin();
    }
    List<H> coarse = onBase.join();
    progress.checkCancelled();
    double setUp = reduced ? SET_UP_SHARE : 0;
    progress.worked(share * setUp * cases.size());
    return IntStream.range(0, cases.size())
        .parallel()
        .mapToObj(
            i ->
                counted(
                    reporter.report(cases.get(i), coarse.get(i), runner.apply(model, cases.get(i))),
                    1 - COARSE_SHARE - setUp))
        .toList();
  }

  private <T> T counted(T done, double work) {
    progress.worked(share * work);
    return done;
  }
}
