package org.panetherm.stress;

/** How fine the meshes of a finite-element method are. */
public enum Accuracy {
  DRAFT,
  NORMAL,
  FINE
}
