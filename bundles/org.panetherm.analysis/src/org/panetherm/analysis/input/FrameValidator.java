package org.panetherm.analysis.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.glazing.Emissivity;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Frame;
import org.panetherm.model.assembly.RectanglePiece;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.geometry.Point;

/** Checks a frame's profile: alone, and around the glazing of a check. */
public final class FrameValidator implements Validator {
  /**
   * In m. A profile may suit only some thicknesses, so alone it is faulty if it suits none of
   * these.
   */
  private static final double[] NOMINAL_THICKNESSES = {
    0.024, 0.044, 0.006, 0.012, 0.032, 0.06, 0.1
  };

  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Frame frame && !frame.getPieces().isEmpty()) {
      List<Section.Fault> fewest = null;
      for (double thickness : NOMINAL_THICKNESSES) {
        List<Section.Fault> faults = faults(frame, slab(frame, thickness));
        if (faults.isEmpty()) {
          return;
        }
        fewest = fewest == null || faults.size() < fewest.size() ? faults : fewest;
      }
      for (Section.Fault fault : fewest) {
        findings.error(Place.of(culprit(frame, fault)), Codes.GEOMETRY, fault.message());
      }
    }
  }

  /** For a check with a 2D or 3D method, whose glazing has its spacer. */
  static void checkFit(Check check, Findings findings) {
    var window = check.getWindow();
    if (window.getFrame() == null) {
      findings.error(
          CheckValidator.near(check, window),
          Codes.MISSING,
          "The window %s has no frame, which the 2D and 3D methods need. Add 'frame Timber' or your own."
              .formatted(Words.quoted(window.getName())));
      return;
    }
    Frame frame = window.getFrame().getFrame();
    String name = Words.quoted(frame.getName());
    if (frame.getPieces().isEmpty()) {
      findings.error(
          CheckValidator.near(check, frame),
          Codes.MISSING,
          "The frame %s has no profile, which the 2D and 3D methods need. Add its rectangles, or"
                  .formatted(name)
              + " take a frame of the library, as in 'frame Timber { absorptance 90 % }'.");
      return;
    }
    Glazing glazing = GlazingReader.read(window.getGlazing());
    for (Section.Fault fault : faults(frame, glazing)) {
      findings.error(
          CheckValidator.near(check, culprit(frame, fault)),
          Codes.GEOMETRY,
          "The frame %s does not fit the glazing %s, which is %s mm thick. %s"
              .formatted(
                  name,
                  Words.quoted(window.getGlazing().getName()),
                  Words.number(1000 * glazing.thickness()),
                  fault.message()));
    }
  }

  private static List<Section.Fault> faults(Frame frame, Glazing glazing) {
    var read = FrameReader.read(frame);
    List<Section.Fault> faults = new ArrayList<>();
    for (int i = 0; i < read.pieces().size(); i++) {
      List<Point> corners =
          read.pieces().get(i).outline().stream()
              .map(at -> new Point(at.u(), at.z() + (at.fromInnerFace() ? glazing.thickness() : 0)))
              .toList();
      Optional<String> flaw = Outlines.flaw(corners);
      if (flaw.isPresent()) {
        faults.add(
            new Section.Fault(
                i,
                frame.getPieces().get(i) instanceof RectanglePiece
                    ? "The rectangle has no area. Give u and z two different values each."
                    : flaw.get()));
      }
    }
    return faults.isEmpty() ? new Section(glazing, read).faults() : faults;
  }

  private static EObject culprit(Frame frame, Section.Fault fault) {
    return fault.piece() < 0 ? frame : frame.getPieces().get(fault.piece());
  }

  /** Only a unit's thickness matters to the profile, so one pane stands for it. */
  private static Glazing slab(Frame context, double thickness) {
    Ply glass = new Ply(PartReader.builtInMaterial(context, "Glass"), thickness);
    Pane pane =
        new Pane(
            List.of(glass),
            List.of(),
            OptionalDouble.empty(),
            Emissivity.UNCOATED,
            Emissivity.UNCOATED);
    return new Glazing(List.of(pane), List.of(), Optional.empty());
  }
}
