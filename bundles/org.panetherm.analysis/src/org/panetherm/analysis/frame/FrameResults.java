package org.panetherm.analysis.frame;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.geometry.Geometries;
import org.panetherm.analysis.output.Elements;
import org.panetherm.analysis.output.OutputText;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Frame;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.frame.FrameUValue;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** The U value of a frame that a file defines, so that it can be set beside a data sheet's. */
public final class FrameResults {
  /** In m: a single pane, a double and a triple unit. */
  private static final double[] THICKNESSES = {0.004, 0.024, 0.044};

  private static final Measure U_VALUE = new Measure("frame_u_value", Elements.CONDUCTANCE, 1);

  private FrameResults() {}

  public static SubjectResult of(Frame definition) {
    var frame = FrameReader.read(definition);
    SubjectResult subject =
        Elements.subject(definition, SubjectKind.FRAME, OutputText.FRAME.of(definition.getName()));
    subject.setGeometry(Geometries.of(definition, frame));
    List<Text> assumptions = new ArrayList<>();
    for (double thickness : THICKNESSES) {
      Text unit = Text.spaced(Figure.of(1000 * thickness), "mm");
      try {
        subject
            .getCases()
            .add(
                Elements.caseResult(
                    Text.of("EN ISO 10077-2"),
                    unit,
                    List.of(new Reading(Part.WHOLE, U_VALUE, FrameUValue.of(frame, thickness))),
                    null));
      } catch (CalculationException e) {
        assumptions.add(OutputText.NO_FRAME_VALUE.of(unit, e));
      }
    }
    assumptions.add(OutputText.FRAME_STANDARD.of());
    ResultText.ASSUMPTIONS.setAll(subject, assumptions);
    return subject;
  }
}
