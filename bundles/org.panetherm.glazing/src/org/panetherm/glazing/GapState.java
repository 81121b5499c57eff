package org.panetherm.glazing;

/**
 * The intermediate values of EN 673:2011 for one gap.
 *
 * @param temperatureDifference between its faces, in K
 * @param radiation h_r in W/(m²·K)
 * @param gas h_g in W/(m²·K)
 */
public record GapState(
    double temperatureDifference,
    double grashof,
    double prandtl,
    double nusselt,
    double radiation,
    double gas) {
  /** h_s in W/(m²·K), eq. (3). */
  public double conductance() {
    return radiation + gas;
  }

  /** 1/h_s in m²·K/W. */
  public double resistance() {
    return 1 / conductance();
  }
}
