package org.panetherm.analysis.frame;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.check.CheckRuleText;
import org.panetherm.analysis.check.CheckValidator;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.analysis.glazing.WindowReader;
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
import org.panetherm.model.assembly.FrameUse;
import org.panetherm.stress.frame.Section;

/** Checks a frame's profile: alone, and around the glazing of a check. */
public final class FrameValidator implements Validator {
  /** In m. Alone, a profile is faulty only if it suits no thickness that is tried. */
  private static final double[] USUAL_THICKNESSES = {0.024, 0.044, 0.006, 0.06};

  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Frame frame && !frame.getPieces().isEmpty()) {
      List<Section.Fault> fewest = null;
      for (double thickness : likelyThicknesses(frame)) {
        List<Section.Fault> faults = faults(frame, slab(frame, thickness));
        if (faults.isEmpty()) {
          return;
        }
        fewest = fewest == null || faults.size() < fewest.size() ? faults : fewest;
      }
      for (Section.Fault fault : fewest) {
        findings.error(Place.of(culprit(frame, fault)), Codes.GEOMETRY, fault.text());
      }
    }
  }

  /** For a check with a 2D or 3D method, whose glazing has its spacer. */
  public static void checkFit(Check check, Findings findings) {
    var window = check.getWindow();
    if (window.getFrame() == null && window.getEdges().isEmpty()) {
      findings.error(
          CheckValidator.near(check, window),
          Codes.MISSING,
          CheckRuleText.NO_FRAME.of(Words.quoted(window.getName())));
    }
    WindowReader.frameUses(window).stream()
        .map(FrameUse::getFrame)
        .distinct()
        .forEach(frame -> checkFit(check, frame, findings));
  }

  private static void checkFit(Check check, Frame frame, Findings findings) {
    var window = check.getWindow();
    String name = Words.quoted(frame.getName());
    if (frame.getPieces().isEmpty()) {
      findings.error(
          CheckValidator.near(check, frame), Codes.MISSING, CheckRuleText.NO_PROFILE.of(name));
      return;
    }
    Glazing glazing = GlazingReader.read(window.getGlazing());
    for (Section.Fault fault : faults(frame, glazing)) {
      findings.error(
          CheckValidator.near(check, culprit(frame, fault)),
          Codes.GEOMETRY,
          CheckRuleText.FRAME_DOES_NOT_FIT.of(
              name,
              Words.quoted(window.getGlazing().getName()),
              1000 * glazing.thickness(),
              fault.text()));
    }
  }

  private static List<Section.Fault> faults(Frame frame, Glazing glazing) {
    return new Section(glazing, FrameReader.read(frame)).faults();
  }

  /** A profile that is drawn from one face fits only a unit whose other face meets a corner. */
  private static double[] likelyThicknesses(Frame frame) {
    DoubleStream drawn =
        FrameReader.read(frame).pieces().stream()
            .flatMap(piece -> piece.outline().stream())
            .mapToDouble(corner -> corner.fromInnerFace() ? -corner.z() : corner.z())
            .filter(z -> z > 0);
    return DoubleStream.concat(DoubleStream.of(USUAL_THICKNESSES), drawn).distinct().toArray();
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
