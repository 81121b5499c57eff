package org.panetherm.analysis.exposure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.weather.Weather;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.LongRun;
import org.panetherm.stress.StressMethod;

/** The sun and the air on both sides to which a check exposes its glass. */
public sealed interface Exposure {
  /** Returns what a method has to calculate. */
  List<LoadCase> loadCases(StressMethod method);

  /** Of the glass, in degrees from the horizontal. */
  double tilt();

  List<Facing> facings();

  Exposure withFacing(List<Facing> others);

  /** How many there are. */
  default int caseCount(StressMethod method) {
    return loadCases(method).size();
  }

  /** Turns the results of {@link #loadCases} into those that the check asked for. */
  default List<CaseResult> asAsked(List<CaseResult> calculated) {
    return calculated;
  }

  /**
   * The design days at a site. A facing that the source lacks takes the worse of its neighbours.
   */
  record DesignDays(
      String name,
      Site site,
      ClimateSource source,
      List<Facing> facings,
      List<DesignDay> days,
      IndoorAir onColdDays,
      IndoorAir onWarmDays,
      double tilt)
      implements Exposure {
    @Override
    public List<LoadCase> loadCases(StressMethod method) {

      List<LoadCase> cases = new ArrayList<>();
      for (Facing facing :
          facings.stream().flatMap(asked -> calculatedFor(asked).stream()).distinct().toList()) {
        for (DesignDay day : days.stream().filter(method.designDays()::contains).toList()) {
          ClimateSeries climate =
              method.isTransient()
                  ? source.day(site, Plane.of(facing, tilt), day)
                  : steady(Plane.of(facing, tilt), day);
          IndoorAir indoor = day.isWarm() ? onWarmDays : onColdDays;
          cases.add(
              new LoadCase(
                  Optional.of(facing), day.text(), climate, indoor, OptionalDouble.empty()));
        }
      }
      return cases;
    }

    @Override
    public Exposure withFacing(List<Facing> others) {
      return new DesignDays(name, site, source, others, days, onColdDays, onWarmDays, tilt);
    }

    /** A peak stands for its own day and for its transition day. */
    private ClimateSeries steady(Plane plane, DesignDay day) {
      return source
          .steady(site, plane, day)
          .standingFor(
              () ->
                  DesignDay.TRANSIENT.stream()
                      .filter(one -> one.isWarm() == day.isWarm())
                      .map(one -> source.day(site, plane, one))
                      .toList());
    }

    private List<Facing> calculatedFor(Facing asked) {
      return source.knowsEveryFacing() ? List.of(asked) : asked.neighbours();
    }

    @Override
    public List<CaseResult> asAsked(List<CaseResult> calculated) {
      Function<Facing, List<CaseResult>> towards =
          facing ->
              calculated.stream()
                  .filter(result -> result.loadCase().facing().orElseThrow().equals(facing))
                  .toList();
      List<CaseResult> asked = new ArrayList<>();
      for (Facing facing : facings) {
        List<List<CaseResult>> sides = calculatedFor(facing).stream().map(towards).toList();
        for (int day = 0; day < sides.get(0).size(); day++) {
          CaseResult first = sides.get(0).get(day);
          asked.add(
              sides.size() == 1 ? first : CaseResult.between(facing, first, sides.get(1).get(day)));
        }
      }
      return asked;
    }
  }

  /** The whole of a weather file, on each facing as it is. */
  record Recorded(
      String name,
      Weather weather,
      double albedo,
      List<Facing> facings,
      IndoorAir indoor,
      OptionalDouble countedStress,
      double tilt)
      implements Exposure {
    @Override
    public List<LoadCase> loadCases(StressMethod method) {
      return facings.stream()
          .map(
              facing ->
                  new LoadCase(
                      Optional.of(facing),
                      name,
                      weather.on(Plane.of(facing, tilt), albedo),
                      indoor,
                      countedStress))
          .toList();
    }

    @Override
    public Exposure withFacing(List<Facing> others) {
      return new Recorded(name, weather, albedo, others, indoor, countedStress, tilt);
    }

    @Override
    public int caseCount(StressMethod method) {
      return facings.size();
    }

    @Override
    public List<CaseResult> asAsked(List<CaseResult> calculated) {
      return calculated.stream().map(LongRun::condense).map(LongRun::withIrradiation).toList();
    }
  }

  /** A constant climate. Its facings, if any, only label the results. */
  record Constant(
      String name, ClimateState state, List<Facing> facings, IndoorAir indoor, double tilt)
      implements Exposure {
    @Override
    public List<LoadCase> loadCases(StressMethod method) {
      ClimateSeries climate =
          method.isTransient() ? ClimateSeries.suddenSun(state) : ClimateSeries.steady(state);
      List<Optional<Facing>> labels =
          facings.isEmpty()
              ? List.of(Optional.empty())
              : facings.stream().map(Optional::of).toList();
      return labels.stream().map(facing -> new LoadCase(facing, name, climate, indoor)).toList();
    }

    @Override
    public Exposure withFacing(List<Facing> others) {
      return new Constant(name, state, others, indoor, tilt);
    }
  }
}
