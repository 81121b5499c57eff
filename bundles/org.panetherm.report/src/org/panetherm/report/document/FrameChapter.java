package org.panetherm.report.document;

import org.panetherm.model.ResultText;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.text.Key;

/** A frame that the file draws, with its U values. */
record FrameChapter(Manuscript text, SubjectResult frame) {
  private static final int SECTION_HEIGHT = 360;

  private enum FrameChapterText implements Key {
    TITLE,
    U_VALUE,
    SECTION
  }

  void write() {
    text.chapter(FrameChapterText.TITLE.of(frame.getName()));
    text.table(
        FrameChapterText.U_VALUE,
        text.grid(frame.getCases())
            .text(HeadingText.AROUND_UNIT, ResultText.SITUATION::of)
            .number("W/(m²\u00a0K)", result -> Cases.number(result, "frame_u_value", 2)));
    text.figure(
        FrameChapterText.SECTION,
        Drawings.section(frame, Manuscript.WIDTH, SECTION_HEIGHT, text.language));
    new InputTable(text).write(frame.getInputs());
    text.remarks(frame);
  }
}
