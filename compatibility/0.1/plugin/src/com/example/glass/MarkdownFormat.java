package com.example.glass;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.ResultFormat;

/** A Markdown table with one row for each pane of each check. */
public final class MarkdownFormat implements ResultFormat {
  @Override
  public String name() {
    return "markdown";
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, OutputStream out) throws IOException {
    var text = new StringBuilder("| File | Check | Pane | Stress | Strength | Verdict |\n");
    text.append("|---|---|---|---|---|---|\n");
    for (CheckedFile file : files) {
      for (SubjectResult subject : file.outcome().results().getSubjects()) {
        for (PaneResult pane : subject.getPanes()) {
          text.append(row(file, subject, pane));
        }
      }
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    out.flush();
  }

  private static String row(CheckedFile file, SubjectResult subject, PaneResult pane) {
    // A check without a resistance rule has no verdict.
    Assessment verdict = pane.getVerdict();
    List<String> cells =
        List.of(
            file.name().replace("|", "\\|"),
            subject.getName().replace("|", "\\|"),
            pane.getPart(),
            megapascals(pane.getStress()),
            verdict == null ? "" : megapascals(verdict.getDesignStrength()),
            verdict == null ? "none" : verdict.isPassed() ? "passed" : "FAILED");
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String megapascals(double value) {
    return String.format(Locale.ROOT, "%.1f MPa", value);
  }
}
