package org.panetherm.glazing.optics;

/** A pane, a film or a blind, as the sun sees it at normal incidence. */
public sealed interface OpticalLayer permits Spectrum, Broadband {
  /** Tells whether it has values for this band. */
  boolean covers(Weighting.Band band);

  /** Its shares at a wavelength in m, within a band that it covers. */
  Shares at(Weighting.Band band, double wavelength);

  /** With its front towards the room. */
  OpticalLayer flipped();

  /** At a multiple of its thickness. This holds only for uncoated glass of one ply. */
  OpticalLayer rescaled(double ratio);
}
