package org.panetherm.analysis.room;

import static org.panetherm.dsl.Properties.value;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.panetherm.analysis.exposure.Exposure;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.sun.Plane;
import org.panetherm.glazing.DesignConditions;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatFlow;
import org.panetherm.glazing.UValue;
import org.panetherm.glazing.optics.SolarGain;
import org.panetherm.glazing.optics.Weighting;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.IndoorRoom;
import org.panetherm.room.CheckedWindow;
import org.panetherm.room.IndoorSeries;
import org.panetherm.room.Orientation;
import org.panetherm.room.Outdoors;
import org.panetherm.room.RoomBehindGlass;
import org.panetherm.room.wall.Element;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Window;

/**
 * The air of a room behind a check's window. It has temperatures only after {@link #follow}.
 *
 * @param surroundings adds the long-wave exchange to the weather of an element
 * @param course the room in one load case
 */
public record RoomAir(
    String name,
    RoomBehindGlass behind,
    BiFunction<Element.Outer, ClimateSeries, ClimateSeries> surroundings,
    Optional<Course> course)
    implements IndoorAir {
  /** The air at each step of a load case, in °C. */
  public record Course(Optional<Facing> facing, IntToDoubleFunction air) {}

  public static RoomAir of(Check check, Window window, Catalogue catalogue) {
    IndoorRoom given = check.getIndoor().getRoom();

    Glazing glazing = window.glazing();
    double tilt = value(check.getWindow().getTilt(), Plane.VERTICAL);
    var checked =
        new CheckedWindow(
            value(given.getGlassArea(), window.contour().area()),
            UValue.design(glazing, DesignConditions.tilted(tilt, HeatFlow.UP)).value(),
            glazing.optics().orElseThrow().solve(Weighting.SOLAR).transmittance(),
            SolarGain.secondaryHeatTransfer(glazing),
            Optional.empty());
    return new RoomAir(
        given.getRoom().getName(),
        new RoomBehindGlass(RoomReader.room(given), RoomReader.operation(given), checked),
        RoomReader.surroundings(given, check.getSurroundings(), check.getClimate(), catalogue),
        Optional.empty());
  }

  /** Calculates the room of a load case, if it has one. The case is still without surroundings. */
  public static LoadCase follow(LoadCase load, Exposure exposure) {
    if (!(load.indoorAir() instanceof RoomAir room)) {
      return load;
    }
    var followed =
        new RoomAir(
            room.name,
            room.behind,
            room.surroundings,
            Optional.of(new Course(load.facing(), room.air(load, exposure))));
    return new LoadCase(
        load.facing(), load.situationText(), load.climate(), followed, load.countedStress());
  }

  @Override
  public double temperature(ClimateSeries climate, int step) {
    return course.orElseThrow().air().applyAsDouble(step);
  }

  private IntToDoubleFunction air(LoadCase load, Exposure exposure) {
    CheckedWindow window = behind.window();
    var placed =
        new RoomBehindGlass(
            behind.room(),
            behind.operation(),
            new CheckedWindow(
                window.area(),
                window.uValue(),
                window.transmittance(),
                window.secondaryHeat(),
                load.facing().map(facing -> new Orientation(facing, exposure.tilt()))));
    if (exposure instanceof Exposure.DesignDays days) {
      return onDesignDay(placed, load, days);
    }
    ClimateSeries climate = load.climate();
    ClimateSeries facade = surroundings.apply(placed.opening(), climate);
    if (exposure instanceof Exposure.Recorded file) {
      return placed.weather(
              facade, outdoors(climate, plane -> file.weather().on(plane, file.albedo())))
          ::air;
    }
    Outdoors outdoors = outdoors(climate, plane -> climate);
    IndoorSeries series =
        climate.size() == 1
            ? placed.steady(facade, outdoors)
            : placed.fromSteadyStart(facade, outdoors);
    return series::air;
  }

  private IntToDoubleFunction onDesignDay(
      RoomBehindGlass placed, LoadCase load, Exposure.DesignDays days) {
    DesignDay day =
        days.days().stream()
            .filter(one -> one.text().equals(load.situationText()))
            .findFirst()
            .orElseThrow();
    Function<Plane, ClimateSeries> on = plane -> days.source().day(days.site(), plane, day);
    Duration clockAhead = Duration.ofHours(Math.round(days.site().longitude() / 15));
    Plane checked = Plane.of(load.facing().orElseThrow(), days.tilt());
    if (days.source() instanceof ClearSkyDays clear) {
      // These are real days on a sundial: all sides share the date, and the clock is local already.
      LocalDate date = clear.critical(days.site(), checked, day).date();
      on = plane -> clear.day(days.site(), plane, day, date);
      clockAhead = Duration.ZERO;
    }
    ClimateSeries whole = on.apply(checked);
    IndoorSeries series =
        placed.designDay(
            surroundings.apply(placed.opening(), whole),
            outdoors(whole, namingThePart(on)),
            clockAhead);
    if (load.climate().size() > 1) {
      return series::air;
    }
    // A steady method takes the day's highest sun, so it takes the room of that moment too.
    int peak =
        IntStream.range(0, whole.size())
            .boxed()
            .max(Comparator.comparingDouble(whole::irradiance))
            .orElseThrow();
    return step -> series.air(peak);
  }

  /** A source's own refusal would seem to be about the checked window. */
  private Function<Plane, ClimateSeries> namingThePart(Function<Plane, ClimateSeries> on) {
    return plane -> {
      try {
        return on.apply(plane);
      } catch (ClimateException e) {
        throw new ClimateException(
            RoomCheckText.PART_WITHOUT_DESIGN_DAY.of(name, plane.facing().text(), plane.tilt(), e));
      }
    };
  }

  private Outdoors outdoors(ClimateSeries air, Function<Plane, ClimateSeries> on) {
    return new Outdoors(
        air,
        element -> surroundings.apply(element, RoomReader.sunlit(element).map(on).orElse(air)));
  }
}
