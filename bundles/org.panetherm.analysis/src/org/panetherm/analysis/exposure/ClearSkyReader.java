package org.panetherm.analysis.exposure;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.climate.clearsky.Atmosphere;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.clearsky.ExtremeAir;
import org.panetherm.climate.clearsky.StatedAir;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Site;

/** Reads what a site says of its clear sky and its extreme air. */
final class ClearSkyReader {
  private ClearSkyReader() {}

  static ClearSkyDays read(Site site, Catalogue catalogue) {
    Atmosphere usual = Atmosphere.USUAL;
    ExtremeAir air =
        site.getWeather() == null
            ? new StatedAir(values(site.getColdest()), values(site.getWarmest()))
            : catalogue.weatherFiles().extremes(site.getWeather(), ExposureReader.site(site));
    return new ClearSkyDays(
        new Atmosphere(
            value(site.getAerosol(), usual.aerosol()),
            value(site.getWater(), usual.water()),
            value(site.getAlbedo(), usual.albedo())),
        air);
  }

  private static List<Double> values(List<Quantity> quantities) {
    return quantities.stream().map(one -> value(one)).toList();
  }
}
