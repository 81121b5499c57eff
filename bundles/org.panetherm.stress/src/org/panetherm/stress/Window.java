package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Figures;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Pane;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.frame.Section;

/** A rectangular, vertical glazing, with the size of its glass in m. */
public record Window(Glazing glazing, double width, double height, Optional<Frame> frame)
    implements Specimen {
  /** In m. Below it the zones influence each other: Thermobruch report, 16.10.1. */
  public static final double SHORTEST_EDGE = 0.5;

  public Window {
    Figures.requirePositive(width, "The width of a window");
    Figures.requirePositive(height, "The height of a window");
  }

  /** Without a frame, which the 1D methods do not need. */
  public Window(Glazing glazing, double width, double height) {
    this(glazing, width, height, Optional.empty());
  }

  /** The glazing in its frame. */
  public Section section() {
    var section =
        new Section(
            glazing,
            frame.orElseThrow(
                () ->
                    new CalculationException(
                        "The 2D and 3D methods need the window's frame. Add one, such as 'frame Timber'.")));
    section.requireSound();
    double[] lines = section.uLines();
    if (2 * lines[lines.length - 1] >= Math.min(width, height)) {
      throw new CalculationException(
          "The frame and the edge seal leave nothing of the glass free. Check the window's size.");
    }
    return section;
  }

  @Override
  public List<Pane> glasses() {
    return glazing.panes();
  }

  @Override
  public List<String> scopeWarnings() {
    var warnings = new ArrayList<String>();
    double shortest = Math.min(width, height);
    if (shortest < SHORTEST_EDGE - 1e-9) {
      warnings.add(
          "An edge of "
              + Figures.text(shortest)
              + " m is outside the draft's scope, which starts at 0.5 m: in a smaller pane the sunlit"
              + " and the shaded zone influence each other.");
    }
    if (glazing.panes().size() == 1) {
      warnings.add(
          "A single pane is outside the draft's scope, which is insulating glass (16.2). The same"
              + " heat balance is used.");
    }
    return warnings;
  }
}
