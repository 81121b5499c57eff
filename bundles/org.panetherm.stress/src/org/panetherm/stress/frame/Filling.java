package org.panetherm.stress.frame;

import org.panetherm.glazing.Material;

/** What lies at a place of a section. */
public sealed interface Filling {
  /** With its conductivity in W/(m·K) and its heat capacity in J/(m³·K). */
  record Solid(double conductivity, double capacity) implements Filling {
    static Solid of(Material material) {
      return new Solid(material.conductivity(), material.density() * material.heatCapacity());
    }
  }

  /** The gas of a gap, counted from 0. */
  record GapGas(int gap) implements Filling {}

  /** What surrounds the section. No heat passes to the wall. */
  enum Around implements Filling {
    OUTDOOR,
    ROOM,
    WALL
  }
}
