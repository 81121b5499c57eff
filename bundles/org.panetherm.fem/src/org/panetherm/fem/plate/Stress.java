package org.panetherm.fem.plate;

/** A plane stress; tension is positive. */
public record Stress(double xx, double yy, double xy) {
  public double largestPrincipal() {
    double half = (xx - yy) / 2;
    return (xx + yy) / 2 + Math.sqrt(half * half + xy * xy);
  }
}
