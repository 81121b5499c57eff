package org.panetherm.analysis.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.StressMethod;

/** The sun and the air on both sides to which a check exposes its glass. */
public sealed interface Exposure {
  /** Returns what a method has to calculate. */
  List<LoadCase> loadCases(StressMethod method);

  /** Turns the results of {@link #loadCases} into those that the check asked for. */
  default List<CaseResult> asAsked(List<CaseResult> calculated) {
    return calculated;
  }

  /** The design days at a site. A facing between the eight takes the worse of its neighbours. */
  record DesignDays(
      String name,
      Site site,
      ClimateSource source,
      List<Facing> facings,
      List<DesignDay> days,
      IndoorAir onColdDays,
      IndoorAir onWarmDays)
      implements Exposure {
    @Override
    public List<LoadCase> loadCases(StressMethod method) {

      List<LoadCase> cases = new ArrayList<>();
      for (Facing facing :
          facings.stream().flatMap(asked -> asked.neighbours().stream()).distinct().toList()) {
        for (DesignDay day : days.stream().filter(method.designDays()::contains).toList()) {
          ClimateSeries climate =
              method.isTransient()
                  ? source.day(site, facing, day)
                  : ClimateSeries.steady(source.peak(site, facing, day));
          IndoorAir indoor = day.isWarm() ? onWarmDays : onColdDays;
          cases.add(new LoadCase(Optional.of(facing), day.label(), climate, indoor));
        }
      }
      return cases;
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
        List<List<CaseResult>> sides = facing.neighbours().stream().map(towards).toList();
        for (int day = 0; day < sides.get(0).size(); day++) {
          CaseResult first = sides.get(0).get(day);
          asked.add(
              sides.size() == 1 ? first : CaseResult.between(facing, first, sides.get(1).get(day)));
        }
      }
      return asked;
    }
  }

  /** A constant climate. Its facings, if any, only label the results. */
  record Constant(String name, ClimateState state, List<Facing> facings, IndoorAir indoor)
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
  }
}
