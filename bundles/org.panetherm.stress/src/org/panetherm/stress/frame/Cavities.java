package org.panetherm.stress.frame;

/** Air in a frame as an equivalent solid, by EN ISO 10077-2:2012, with heat flowing along z. */
final class Cavities {
  private static final double AIR_CONDUCTIVITY = 0.025;
  private static final double AIR_CAPACITY = 1.23 * 1008;

  /** In W/(m²·K), for 10 K across the cavity, a mean of 283 K and emissivities of 0.9. */
  private static final double CONVECTION = 1.57;

  private static final double RADIATION = 2.11;

  private Cavities() {}

  static Filling.Solid filling(Frame.Substance.Cavity kind, Bounds shape) {
    double conductivity =
        switch (kind) {
          case STILL -> AIR_CONDUCTIVITY;
          case UNVENTILATED -> unventilated(shape);
          case VENTILATED -> 2 * unventilated(shape);
        };
    return new Filling.Solid(conductivity, AIR_CAPACITY);
  }

  /** Any shape counts as the rectangle of its area and its aspect ratio. */
  private static double unventilated(Bounds shape) {
    double aspect = (shape.z1() - shape.z0()) / (shape.u1() - shape.u0());
    double depth = Math.sqrt(shape.area() * aspect);
    return depth
        * (Math.max(AIR_CONDUCTIVITY / depth, CONVECTION)
            + RADIATION * (1 + Math.hypot(1, aspect) - aspect));
  }
}
