package org.panetherm.stress;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.frame.Contour;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.messages.ShapeText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.near.NearRemarks;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** A glazing, with the size in m of the box that bounds its glass. */
public record Window(
    Glazing glazing,
    double width,
    double height,
    Optional<Frame> frame,
    List<Neighbour> neighbours,
    Contour contour)
    implements Specimen {
  /** In m. Below it the zones influence each other: Thermobruch report, 16.10.1. */
  public static final double SHORTEST_EDGE = 0.5;

  public Window {
    neighbours = List.copyOf(neighbours);
    if (!contour.holes().isEmpty() && !glazing.gaps().isEmpty()) {
      throw new CalculationException(ShapeText.HOLE_IN_UNIT.of());
    }
    ParameterText.WINDOW_WIDTH.requirePositive(width);
    ParameterText.WINDOW_HEIGHT.requirePositive(height);
  }

  /** An undrilled rectangle, in one frame all round. */
  public Window(
      Glazing glazing,
      double width,
      double height,
      Optional<Frame> frame,
      List<Neighbour> neighbours) {
    this(glazing, width, height, frame, neighbours, Contour.rectangle(width, height));
  }

  /** With nothing near it. */
  public Window(Glazing glazing, double width, double height, Optional<Frame> frame) {
    this(glazing, width, height, frame, List.of());
  }

  /** The rack that it stands on, if any. */
  public Optional<Neighbour.Rack> rack() {
    return neighbours.stream()
        .filter(Neighbour.Rack.class::isInstance)
        .map(Neighbour.Rack.class::cast)
        .findFirst();
  }

  /** Without a frame, which the 1D methods do not need. */
  public Window(Glazing glazing, double width, double height) {
    this(glazing, width, height, Optional.empty());
  }

  private Frame requiredFrame() {
    return frame.orElseThrow(() -> new CalculationException(StressErrorText.FRAME_MISSING.of()));
  }

  /** One for each side of the outline. */
  public List<Frame> frames() {
    return contour.frames().isEmpty()
        ? Collections.nCopies(contour.outline().sides().size(), requiredFrame())
        : contour.frames();
  }

  /** The glazing in the frame of each side. */
  public List<Section> sections() {
    Map<Frame, Section> sections = new HashMap<>();
    return frames().stream()
        .map(own -> sections.computeIfAbsent(own, key -> new Section(glazing, own)))
        .peek(Section::requireSound)
        .toList();
  }

  /** The glazing in the frame that runs all round. */
  public Section section() {
    var section = new Section(glazing, requiredFrame());
    section.requireSound();
    double[] lines = section.uLines();
    if (2 * lines[lines.length - 1] >= Math.min(width, height)) {
      throw new CalculationException(StressErrorText.NO_FREE_GLASS.of());
    }
    return section;
  }

  @Override
  public List<Pane> glasses() {
    return glazing.panes();
  }

  /** The warning for a pane whose shorter edge, in m, is outside the scope. */
  @Deprecated
  public static Optional<String> tooSmall(double shortest) {
    return tooSmallText(shortest).map(Text::english);
  }

  public static Optional<Text> tooSmallText(double shortest) {
    return shortest >= SHORTEST_EDGE - 1e-9
        ? Optional.empty()
        : Optional.of(MethodRemarkText.EDGE_TOO_SHORT.of(Figure.of(shortest)));
  }

  @Override
  public List<String> scopeWarnings() {
    return Text.english(scopeWarningTexts());
  }

  @Override
  public List<Text> scopeWarningTexts() {
    var warnings = new ArrayList<Text>();
    tooSmallText(Math.min(width, height)).ifPresent(warnings::add);
    if (glazing.panes().size() == 1) {
      warnings.add(MethodRemarkText.SINGLE_PANE.of());
    }
    warnings.addAll(NearRemarks.warningTexts(this));
    return warnings;
  }
}
