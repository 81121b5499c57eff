package org.panetherm.room;

/**
 * The two-capacity model of VDI 6007-1, figure 3. The air meets both surfaces by convection, and
 * they meet each other by radiation. Behind each surface lie a resistance and a capacity.
 *
 * @param radiation between the two surfaces, in W/K
 * @param rest from the exterior capacity to the equivalent outdoor temperature, in K/W
 */
public record Network(Side exterior, Side interior, double radiation, double rest) {
  /** The walls of one kind together, in m², W/K, K/W and J/K. */
  public record Side(double area, double convection, double resistance, double capacity) {}

  /** The share of the exterior side in all surfaces. */
  public double exteriorShare() {
    return exterior.area() / (exterior.area() + interior.area());
  }
}
