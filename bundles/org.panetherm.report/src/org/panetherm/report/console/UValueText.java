package org.panetherm.report.console;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Page;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The U values of a file's glazings and frames, as text tables. */
final class UValueText {
  private enum ThermalPageText implements Key {
    FRAMES,
    FRAME,
    WARNING,
    GLAZINGS,
    DESIGN,
    DECLARED,
    CALCULATED
  }

  private UValueText() {}

  static void writeFrames(Page page, List<SubjectResult> frames) {
    List<CaseResult> rows = frames.stream().flatMap(frame -> frame.getCases().stream()).toList();
    if (!rows.isEmpty()) {
      page.heading(ThermalPageText.FRAMES.of()).gap();
      page.table(
          new Table()
              .key(ThermalPageText.FRAME, rows, row -> subject(row).getName())
              .number(HeadingText.AROUND_UNIT, rows, ResultText.SITUATION::of)
              .number("U_f", rows, row -> Cases.number(row, "frame_u_value", 2)));
    }
  }

  static void write(Page page, List<SubjectResult> glazings) {
    if (glazings.isEmpty()) {
      return;
    }
    List<CaseResult> rows = new ArrayList<>();
    List<Text> warnings = new ArrayList<>();
    for (SubjectResult glazing : glazings) {
      rows.addAll(Cases.having(glazing, "u_value"));
      rows.addAll(Cases.having(glazing, "design_u_value"));
      for (Text warning : ResultText.WARNINGS.allOf(glazing)) {
        warnings.add(ThermalPageText.WARNING.of(glazing.getName(), warning));
      }
    }
    page.heading(ThermalPageText.GLAZINGS.of()).gap();
    page.table(
        new Table()
            .key(HeadingText.GLAZING, rows, row -> subject(row).getName())
            .key(ThermalPageText.DESIGN, rows, ResultText.SITUATION::of)
            .number(ThermalPageText.DECLARED, rows, row -> Cases.number(row, "declared_u_value", 1))
            .number(
                ThermalPageText.CALCULATED,
                rows,
                row -> Cases.number(row, isDesign(row) ? "design_u_value" : "u_value", 3))
            .text(
                HeadingText.BUILD_UP,
                rows,
                row -> isDesign(row) ? "" : ResultText.TITLE.of(subject(row))));
    page.bullets(warnings);
  }

  static SubjectResult subject(CaseResult result) {
    return (SubjectResult) result.eContainer();
  }

  private static boolean isDesign(CaseResult result) {
    return !ResultText.SITUATION.of(result).equals(Text.EMPTY);
  }
}
