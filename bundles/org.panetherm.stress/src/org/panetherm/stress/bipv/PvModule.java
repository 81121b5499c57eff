package org.panetherm.stress.bipv;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Emissivity;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.messages.ModuleFaultText;
import org.panetherm.stress.messages.StressErrorText;

/**
 * A photovoltaic laminate, with its size in m.
 *
 * @param encapsulant of its whole thickness, with the cells in its middle
 */
public record PvModule(
    double width,
    double height,
    Ply front,
    Interlayer encapsulant,
    Backing back,
    Absorber absorber,
    Absorption absorption,
    Optional<BackFrame> frame,
    Fittings fittings)
    implements Specimen {
  /** The layer behind the encapsulant. */
  public sealed interface Backing {
    Material material();

    /** In m. */
    double thickness();

    /** Of a glass-glass module. */
    record Glass(Ply ply) implements Backing {
      @Override
      public Material material() {
        return ply.material();
      }

      @Override
      public double thickness() {
        return ply.thickness();
      }
    }

    /** Of a glass-foil module. */
    record Foil(Material material, double thickness) implements Backing {}
  }

  public PvModule {
    ParameterText.MODULE_SIZE.requirePositive(Math.min(width, height));
    ParameterText.MODULE_BACK_THICKNESS.requirePositive(back.thickness());
    absorber.bounds(0, width);
    absorber.bounds(1, height);
    if (absorber instanceof Absorber.Cells cells && cells.thickness() >= encapsulant.thickness()) {
      throw new CalculationException(StressErrorText.ENCAPSULANT_TOO_THIN.of());
    }
    if (frame.isPresent() && 2 * frame.get().width() >= Math.min(width, height)) {
      throw new CalculationException(StressErrorText.MODULE_FRAME_TOO_WIDE.of());
    }
    if (back instanceof Backing.Foil && !fittings.backHoles().isEmpty()) {
      throw new CalculationException(ModuleFaultText.HOLE_IN_FOIL.of());
    }
    fittings.requireFit(width, height, frame.map(BackFrame::width).orElse(0.0));
  }

  /** Without holes and junction boxes. */
  public PvModule(
      double width,
      double height,
      Ply front,
      Interlayer encapsulant,
      Backing back,
      Absorber absorber,
      Absorption absorption,
      Optional<BackFrame> frame) {
    this(width, height, front, encapsulant, back, absorber, absorption, frame, Fittings.NONE);
  }

  public PvModule with(Fittings others) {
    return new PvModule(
        width, height, front, encapsulant, back, absorber, absorption, frame, others);
  }

  /** In m, without the frame. */
  public double thickness() {
    return front.thickness() + encapsulant.thickness() + back.thickness();
  }

  /** From the front. */
  public List<Ply> plies() {
    return back instanceof Backing.Glass glass ? List.of(front, glass.ply()) : List.of(front);
  }

  @Override
  public List<Pane> glasses() {
    return plies().stream()
        .map(
            ply ->
                new Pane(
                    List.of(ply),
                    List.of(),
                    OptionalDouble.empty(),
                    Emissivity.UNCOATED,
                    Emissivity.UNCOATED))
        .toList();
  }

  @Override
  public List<String> scopeWarnings() {
    return List.of();
  }

  /** The share of a rectangle that absorbs like a cell. */
  public double active(double x0, double y0, double x1, double y1) {
    return absorber.opacity()
        * overlap(absorber.bounds(0, width), x0, x1)
        * overlap(absorber.bounds(1, height), y0, y1);
  }

  private static double overlap(double[] bounds, double from, double to) {
    double sum = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      sum += Math.max(0, Math.min(to, bounds[i + 1]) - Math.max(from, bounds[i]));
    }
    return sum / (to - from);
  }

  /** The share of the sun on the whole module that becomes heat. */
  public double meanAbsorptance(boolean atMaximumPower) {
    return absorption.clear()
        + active(0, 0, width, height) * (absorption.heat(atMaximumPower) - absorption.clear());
  }

  /** In J/(m²·K), taking it as front glass throughout. */
  public double heatCapacityPerArea() {
    return thickness() * front.material().density() * front.material().heatCapacity();
  }
}
