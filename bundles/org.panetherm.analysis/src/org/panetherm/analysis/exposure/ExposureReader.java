package org.panetherm.analysis.exposure;

import static org.panetherm.dsl.Properties.value;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.check.Setup;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.near.NearReader;
import org.panetherm.analysis.room.RoomAir;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Choice;
import org.panetherm.model.assembly.Climate;
import org.panetherm.model.assembly.Indoor;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.stress.IndoorAir;

/** Reads a valid check's site or climate, its facings and situations, and its room air. */
public final class ExposureReader {
  static final String ALL = "all";

  private ExposureReader() {}

  public static Exposure read(Check check, Setup setup, Catalogue catalogue) {
    List<Facing> facings =
        check.getFacings().stream().flatMap(one -> facings(one).stream()).distinct().toList();
    Climate climate = check.getClimate();
    double tilt = PlacementReader.tilt(check);
    List<Facing> usual = PlacementReader.looksNowhere(check) ? List.of(Facing.S) : Facing.EIGHT;
    if (hasWeatherFile(check)) {
      return new Exposure.Recorded(
          climate.getName(),
          catalogue.weatherFiles().of(climate),
          WeatherFiles.albedo(climate),
          facings.isEmpty() ? usual : facings,
          indoor(check, setup, catalogue, false),
          PartReader.optional(check.getCountedStress()),
          tilt);
    }
    if (climate != null) {
      var state = new ClimateState(value(climate.getIrradiance()), value(climate.getOutdoor()));
      return new Exposure.Constant(
          climate.getName(), state, facings, indoor(check, setup, catalogue, false), tilt);
    }
    return new Exposure.DesignDays(
        check.getSite().getName(),
        site(check.getSite()),
        source(check.getSite(), catalogue).orElseThrow(),
        facings.isEmpty() ? usual : facings,
        days(check),
        indoor(check, setup, catalogue, false),
        indoor(check, setup, catalogue, true),
        tilt);
  }

  static boolean hasWeatherFile(Check check) {
    return check.getClimate() != null && !check.getClimate().getWeather().isEmpty();
  }

  static Site site(org.panetherm.model.assembly.Site site) {
    return new Site(
        value(site.getLatitude()),
        value(site.getLongitude()),
        PartReader.optional(site.getAltitude()));
  }

  /** For a valid site, with what it says of its sky. */
  static Optional<ClimateSource> source(
      org.panetherm.model.assembly.Site site, Catalogue catalogue) {
    return namedSource(site, catalogue)
        .map(
            source -> source == ClearSkyDays.UNSET ? ClearSkyReader.read(site, catalogue) : source);
  }

  static Optional<ClimateSource> namedSource(
      org.panetherm.model.assembly.Site site, Catalogue catalogue) {
    Choice named = site.getDesignDays();
    return named == null
        ? Optional.of(ClimateSource.THERMOBRUCH)
        : catalogue.climateSources().stream()
            .filter(source -> source.name().equals(named.getName()))
            .findFirst();
  }

  static List<DesignDay> days(Check check) {
    List<String> named = check.getSituations().stream().map(Choice::getName).toList();
    return Arrays.stream(DesignDay.values())
        .filter(day -> named.isEmpty() || named.contains(ALL) || named.contains(day.label()))
        .toList();
  }

  private static List<Facing> facings(org.panetherm.model.assembly.Facing facing) {
    if (facing.getAzimuth() != null) {
      return List.of(new Facing(value(facing.getAzimuth())));
    }
    return facing.getName().equals(ALL)
        ? Facing.EIGHT
        : List.of(Facing.named(facing.getName()).orElseThrow());
  }

  private static IndoorAir indoor(Check check, Setup setup, Catalogue catalogue, boolean warmDay) {
    if (check.getModule() != null && !(check.getMounting() instanceof InsulatingMounting)) {
      // There is no room behind it.
      return IndoorAir.BUILDING_STAGE;
    }
    Indoor indoor = check.getIndoor();
    if (indoor == null) {
      return NearReader.standsInTheOpen(check) ? IndoorAir.BUILDING_STAGE : IndoorAir.DRAFT;
    }
    if (indoor.getRoom() != null) {
      return RoomAir.of(check, ((Setup.OfWindow) setup).window(), catalogue);
    }
    if (indoor.getUse() == null) {
      return new IndoorAir.Constant(value(indoor.getTemperature()));
    }
    return new IndoorAir.Constant(
        value(warmDay ? indoor.getUse().getWarm() : indoor.getUse().getCold()));
  }
}
