package org.panetherm.stress.spatial.solve;

/** The plates on which a model gives its stresses. */
interface Plates {
  /** The plate to which {@link WindowModel.Moment#edge} belongs. */
  PlateMap edgePlate();

  /** The plate to which {@link WindowModel.Moment#response} belongs. */
  PlateMap fieldPlate();

  /** Whether an edge point also stands for the outer corner beside it. */
  default boolean standsForCorner(int point) {
    return false;
  }

  /** Whether the section is upright, whatever the shadow is. */
  default boolean cutsUpright() {
    return false;
  }
}
