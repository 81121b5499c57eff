package org.panetherm.stress.near;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.Figures;
import org.panetherm.stress.Window;

/**
 * What the methods say of the things near a window: the model of each, and where the draft's scope
 * ends.
 */
public final class NearRemarks {
  private static final double LOW_EMISSIVITY = 0.8;

  private NearRemarks() {}

  /** For a method of a dimension. */
  public static List<String> assumptions(Window window, int dimension) {
    List<String> remarks =
        new ArrayList<>(window.neighbours().stream().map(NearRemarks::model).distinct().toList());
    if (dimension == 1 && window.neighbours().stream().anyMatch(one -> one.extent().isPresent())) {
      remarks.add(
          "In 1D any part of the glass may border on any other, whatever its size: zone 2 is the hottest part and zone 3 the coldest.");
    }
    if (dimension > 1 && !remarks.isEmpty()) {
      remarks.add(
          "What stands near the glass acts on the glass alone. The frame keeps its sun and its air.");
    }
    return remarks;
  }

  /** The draft knows only closed cavities before or behind the whole glazing: its 16.2 and 16.8. */
  public static List<String> warnings(Window window) {
    List<String> warnings = new ArrayList<>();
    for (Neighbour one : window.neighbours()) {
      if (!(one instanceof Neighbour.Standing standing
          && one.extent().isEmpty()
          && standing.spacing().distance() > 0
          && standing.spacing().opening() == 0
          && !(one instanceof Neighbour.Sheet sheet && sheet.resistance() > 0))) {
        warnings.add(
            "This " + one.label() + " is outside the draft's scope (16.2, 16.8). " + model(one));
      }
      if (isLowEmissiveOutward(one, 2 * window.glazing().panes().size())) {
        warnings.add(
            "The low emissivity of the "
                + one.label()
                + " acts only across a gap. Towards the room or outdoors it would keep the glass warmer than is calculated: lower that side's coefficient with 'surfaces'.");
      }
      if (one instanceof Neighbour.AirStream
          && window.neighbours().stream()
              .anyMatch(
                  other ->
                      other instanceof Neighbour.Standing standing
                          && standing.side() == Neighbour.Side.INSIDE)) {
        warnings.add(
            "Where something stands inside, the heater's stream meets that and not the glass.");
      }
      if (one instanceof Neighbour.Leaf) {
        warnings.add(
            "The glass of the "
                + one.label()
                + " is not checked. Give it a check of its own, with this window on its other side.");
      }
    }
    return warnings.stream().distinct().toList();
  }

  private static boolean isLowEmissiveOutward(Neighbour one, int innermostFace) {
    return one instanceof Neighbour.Sheet sheet && sheet.emissivity() < LOW_EMISSIVITY
        || one instanceof Neighbour.Film film
            && (film.face() == 1 || film.face() == innermostFace)
            && film.emissivity().orElse(1) < LOW_EMISSIVITY;
  }

  private static String model(Neighbour one) {
    if (one instanceof Neighbour.Standing standing) {
      return "The "
          + one.label()
          + " is a layer in the optics of EN 410, "
          + gap(standing.spacing())
          + (one instanceof Neighbour.Sheet sheet && sheet.resistance() > 0
              ? ", with " + Figures.text(sheet.resistance()) + " m² K/W behind it."
              : ".");
    }
    if (one instanceof Neighbour.Rack rack) {
      return "The rack is one stack of "
          + rack.units()
          + " units in the optics of EN 410, each "
          + gap(rack.spacing())
          + ". Their edges are as warm as the air, and the worst unit counts.";
    }
    return "The "
        + one.label()
        + (one instanceof Neighbour.Film
            ? " is a layer in the optics of EN 410, and its pane gets the heat that it absorbs."
            : one instanceof Neighbour.Heater
                ? " is a constant heat flux into the inner face."
                : " takes the place of the room's air, day and night.");
  }

  private static String gap(Spacing spacing) {
    return spacing.distance() == 0
        ? "in full contact with the glass"
        : spacing.opening() == 0
            ? "behind a closed air gap after EN 673"
            : "behind a gap that buoyancy ventilates after ISO 15099";
  }
}
