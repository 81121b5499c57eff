package org.panetherm.room.wall;

import java.util.List;
import java.util.Optional;
import org.panetherm.room.Blind;
import org.panetherm.room.Coefficients;
import org.panetherm.room.Orientation;
import org.panetherm.room.Require;
import org.panetherm.room.RoomErrorText;
import org.panetherm.room.RoomParameterText;

/** A part of a room's enclosure after VDI 6007-1. Layers run from the room outward. */
public sealed interface Element {
  /** Radiation between inner surfaces unless stated, in W/(m²·K). */
  double RADIATION = 5;

  /** Convection and radiation together on an outer surface unless stated, in W/(m²·K). */
  double OUTER_SURFACE = 25;

  /** The convection of walls and windows in the guideline's test rooms, in W/(m²·K). */
  double WALL_CONVECTION = 2.7;

  /** In m². */
  double area();

  /** On the side of the room, in W/(m²·K). */
  double convection();

  /** An element with layers. */
  sealed interface Layered extends Element {
    List<Layer> layers();
  }

  /** An element through which the room gains or loses heat: "AW" in the guideline. */
  sealed interface Envelope extends Element {
    /** With both surfaces, in W/(m²·K). */
    double uValue(Coefficients surfaces);

    /** With the usual surfaces. */
    default double uValue() {
      return uValue(Coefficients.USUAL);
    }

    /** Convection and radiation on the far side, in W/(m²·K). */
    default double farSurface(Coefficients surfaces) {
      return surfaces.outside();
    }
  }

  /** An element in the open air. Those without an orientation count as one plane. */
  sealed interface Outer extends Envelope {
    Optional<Orientation> orientation();

    /** The share of the sun that it takes: an absorptance or a g value. */
    default double sunShare() {
      return this instanceof Opening opening ? opening.gValue() : ((Exterior) this).absorptance();
    }
  }

  /** A wall, floor or ceiling with a like room behind it, so that no heat passes. */
  record Interior(double area, double convection, List<Layer> layers) implements Layered {
    public Interior {
      layers = checked(area, convection, layers);
    }
  }

  /** An outer wall or a roof, with the solar absorptance of its outer face. */
  record Exterior(
      double area,
      double convection,
      List<Layer> layers,
      Optional<Orientation> orientation,
      double absorptance)
      implements Layered, Outer {
    public Exterior {
      layers = checked(area, convection, layers);
      Require.share(absorptance, RoomParameterText.WALL_ABSORPTANCE);
    }

    /** One that takes no sun. */
    public Exterior(double area, double convection, List<Layer> layers) {
      this(area, convection, layers, Optional.empty(), 0);
    }

    @Override
    public double uValue(Coefficients surfaces) {
      return transmittance(convection + surfaces.radiation(), layers, surfaces.outside());
    }
  }

  /**
   * A wall or floor to a space at a fixed temperature in °C, such as a cellar.
   *
   * @param farConvection in that space, in W/(m²·K)
   * @param farRadiantGain what radiant sources in that space give to this element, in W
   */
  record Adjacent(
      double area,
      double convection,
      List<Layer> layers,
      double farConvection,
      double temperature,
      double farRadiantGain)
      implements Layered, Envelope {
    public Adjacent {
      layers = checked(area, convection, layers);
      Require.positive(farConvection, RoomParameterText.ADJACENT_CONVECTION);
      Require.temperature(temperature, RoomParameterText.ADJACENT_TEMPERATURE);
      Require.that(Double.isFinite(farRadiantGain), RoomErrorText.GAIN_NOT_A_NUMBER);
    }

    /** With the same convection on both sides, and no sources on the far one. */
    public Adjacent(double area, double convection, List<Layer> layers, double temperature) {
      this(area, convection, layers, convection, temperature, 0);
    }

    @Override
    public double farSurface(Coefficients surfaces) {
      return farConvection + surfaces.radiation();
    }

    @Override
    public double uValue(Coefficients surfaces) {
      return transmittance(convection + surfaces.radiation(), layers, farSurface(surfaces));
    }

    /** Eq. (40), with the whole coefficient of the far side, as corrected. */
    public double equivalentTemperature(Coefficients surfaces) {
      return temperature + farRadiantGain / (farSurface(surfaces) * area);
    }
  }

  /**
   * A window, which stores no heat.
   *
   * @param gValue the share of the sun on the whole area that ends in the room
   * @param convective the share of that heat which goes straight to the air
   */
  record Opening(
      double area,
      double convection,
      double uValue,
      Optional<Orientation> orientation,
      double gValue,
      double convective,
      Blind blind)
      implements Outer {
    /** The convective share of the sun in the guideline's test cases. */
    public static final double USUAL_CONVECTIVE = 0.09;

    public Opening {
      checkSurface(area, convection);
      Require.positive(uValue, RoomParameterText.OPENING_U_VALUE);
      Require.share(gValue, RoomParameterText.OPENING_G_VALUE);
      Require.share(convective, RoomParameterText.SUN_CONVECTIVE);
    }

    /** One that lets no sun in. */
    public Opening(double area, double convection, double uValue) {
      this(area, convection, uValue, Optional.empty(), 0, 0, Blind.NONE);
    }

    /** The stated value includes the surfaces, whatever they are. */
    @Override
    public double uValue(Coefficients surfaces) {
      return uValue;
    }

    /** Without the surfaces, in K/W: eq. (26). */
    public double resistance(Coefficients surfaces) {
      return (1 / uValue - 1 / (convection + surfaces.radiation()) - 1 / surfaces.outside()) / area;
    }
  }

  private static void checkSurface(double area, double convection) {
    Require.positive(area, RoomParameterText.PART_AREA);
    Require.positive(convection, RoomParameterText.PART_CONVECTION);
  }

  private static List<Layer> checked(double area, double convection, List<Layer> layers) {
    checkSurface(area, convection);
    Require.that(!layers.isEmpty(), RoomErrorText.WALL_WITHOUT_LAYERS);
    return List.copyOf(layers);
  }

  private static double transmittance(double nearSurface, List<Layer> layers, double farSurface) {
    double own = layers.stream().mapToDouble(Layer::resistance).sum();
    return 1 / (1 / nearSurface + own + 1 / farSurface);
  }
}
