package org.panetherm.glazing.optics;

import java.util.Optional;

/** A data sheet's values for the sun, and perhaps for light. They stand for every wavelength. */
public record Broadband(Shares solar, Optional<Shares> light) implements OpticalLayer {
  @Override
  public boolean covers(Weighting.Band band) {
    return band == Weighting.Band.SOLAR || light.isPresent();
  }

  @Override
  public Shares at(Weighting.Band band, double wavelength) {
    return band == Weighting.Band.SOLAR ? solar : light.orElseThrow();
  }

  @Override
  public Broadband flipped() {
    return new Broadband(solar.flipped(), light.map(Shares::flipped));
  }

  @Override
  public Broadband rescaled(double ratio) {
    return new Broadband(solar.rescaled(ratio), light.map(shares -> shares.rescaled(ratio)));
  }
}
