package org.panetherm.stress.frame;

import org.panetherm.glazing.Material;

/** What lies at a place of a section. */
public sealed interface Filling {
  /**
   * With its conductivity in W/(m·K) and its heat capacity in J/(m³·K).
   *
   * @param surface the true area per area of the box's free faces: below 1 where they are steps
   *     along a slanted side
   */
  record Solid(double conductivity, double capacity, double surface) implements Filling {
    public Solid(double conductivity, double capacity) {
      this(conductivity, capacity, 1);
    }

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
