package org.panetherm.glazing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.glazing.optics.OpticalLayer;

/**
 * A single glass or a laminate, with its layers from outside to inside.
 *
 * @param absorptance the share of the sun on the glazing that this pane absorbs; a U value needs
 *     none
 * @param outerEmissivity corrected, of the face that looks outdoors
 * @param innerEmissivity corrected, of the face that looks to the room
 * @param optics of this pane alone, as it is installed, in place of a stated absorptance
 */
public record Pane(
    List<Ply> plies,
    List<Interlayer> interlayers,
    OptionalDouble absorptance,
    double outerEmissivity,
    double innerEmissivity,
    Optional<OpticalLayer> optics) {
  public Pane {
    plies = List.copyOf(plies);
    interlayers = List.copyOf(interlayers);
    if (plies.isEmpty()
        || interlayers.size() < plies.size() - 1
        || (plies.size() == 1 && !interlayers.isEmpty())) {
      throw new CalculationException(GlazingErrorText.INTERLAYERS_MISMATCHED.of());
    }
    ParameterText.PANE_ABSORPTANCE.requireShare(absorptance.orElse(0));
    Emissivity.check(outerEmissivity);
    Emissivity.check(innerEmissivity);
  }

  /** Without optical data. */
  public Pane(
      List<Ply> plies,
      List<Interlayer> interlayers,
      OptionalDouble absorptance,
      double outerEmissivity,
      double innerEmissivity) {
    this(plies, interlayers, absorptance, outerEmissivity, innerEmissivity, Optional.empty());
  }

  /** In m, with the interlayers. */
  public double thickness() {
    double sum = 0;
    for (Ply ply : plies) {
      sum += ply.thickness();
    }
    for (Interlayer interlayer : interlayers) {
      sum += interlayer.thickness();
    }
    return sum;
  }

  /** From face to face in m²·K/W: the sum of d·r in EN 673:2011, eq. (2). */
  public double resistance() {
    double sum = 0;
    for (Ply ply : plies) {
      sum += ply.thickness() / ply.material().conductivity();
    }
    for (Interlayer interlayer : interlayers) {
      sum += interlayer.thickness() / interlayer.material().conductivity();
    }
    return sum;
  }

  /** In J/(m²·K). A laminate counts as glass of its whole thickness: Thermobruch report, 16.5.2. */
  public double heatCapacityPerArea() {
    double capacity = 0;
    double glass = 0;
    for (Ply ply : plies) {
      capacity += ply.thickness() * ply.material().density() * ply.material().heatCapacity();
      glass += ply.thickness();
    }
    return capacity * thickness() / glass;
  }

  /** E·α in Pa/K; the highest, where the plies differ. */
  public double stressPerKelvin() {
    double highest = 0;
    for (Ply ply : plies) {
      highest = Math.max(highest, ply.material().stressPerKelvin());
    }
    return highest;
  }
}
