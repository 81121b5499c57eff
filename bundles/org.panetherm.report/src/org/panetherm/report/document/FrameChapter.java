package org.panetherm.report.document;

import java.util.Optional;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Drawings;

/** A frame that the file draws, with its U values. */
record FrameChapter(Manuscript text, SubjectResult frame) {
  private static final int SECTION_HEIGHT = 360;

  void write() {
    Wording words = text.words;
    text.chapter(words.say("Frame %s", "Rahmen %s", frame.getName()));
    text.table(
        words.say("U value of the frame", "U-Wert des Rahmens"),
        new Grid<>(frame.getCases())
            .text(
                words.say("Around a unit of", "Um eine Verglasung von"),
                result -> words.translated(result.getSituation()))
            .number(
                "W/(m²\u00a0K)",
                result -> new Quantities(words).number(result, "", "frame_u_value", 2)));
    text.figure(
        words.say("Section, to scale", "Maßstäblicher Schnitt"),
        Drawings.section(
            frame.getElement(),
            Optional.empty(),
            Manuscript.WIDTH,
            SECTION_HEIGHT,
            words::translated));
    text.plain(new InputTable(words).of(frame.getInputs()), "");
    text.remarks(frame);
  }
}
