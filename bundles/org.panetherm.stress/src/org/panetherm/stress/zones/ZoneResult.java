package org.panetherm.stress.zones;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Curve;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;

/**
 * Collects the result of a load case for the methods that give each pane three zone temperatures.
 */
public final class ZoneResult {
  private final Glazing glazing;
  private final LoadCase loadCase;
  private final List<PaneStress> panes = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();

  private ZoneResult(Glazing glazing, LoadCase loadCase) {
    this.glazing = glazing;
    this.loadCase = loadCase;
  }

  public static ZoneResult ofSteady(Glazing glazing, LoadCase loadCase) {
    loadCase.requireSuits(false);
    var result = new ZoneResult(glazing, loadCase);
    result.readings.addAll(loadCase.readings(Part.WHOLE, 0));
    return result;
  }

  static ZoneResult ofTransient(Glazing glazing, LoadCase loadCase) {
    loadCase.requireSuits(true);
    return new ZoneResult(glazing, loadCase);
  }

  /** Adds the next pane, with the step of its worst moment. */
  public void addPane(ZoneTemperatures zones, double difference, int step) {
    Part pane = Part.pane(panes.size());
    double stress = glazing.panes().get(pane.index()).stressPerKelvin() * difference; // eq. (16-20)
    readings.add(new Reading(pane, Measure.ZONE1_TEMPERATURE, zones.edge()));
    readings.add(new Reading(pane, Measure.ZONE2_TEMPERATURE, zones.sunlit()));
    readings.add(new Reading(pane, Measure.ZONE3_TEMPERATURE, zones.shaded()));
    readings.add(new Reading(pane, Measure.TEMPERATURE_DIFFERENCE, difference));
    readings.add(new Reading(pane, Measure.EDGE_STRESS, stress));
    Optional<Duration> time = Optional.empty();
    if (loadCase.climate().size() > 1) {
      time = Optional.of(loadCase.climate().time(step));
      readings.add(new Reading(pane, Measure.TIME, time.get().toSeconds()));
      readings.addAll(loadCase.readings(pane, step));
    }
    panes.add(new PaneStress(pane, stress, difference, time));
  }

  public void addGap(int gap, double sunlit, double shaded) {
    readings.add(new Reading(Part.gap(gap), Measure.ZONE2_CONDUCTANCE, sunlit));
    readings.add(new Reading(Part.gap(gap), Measure.ZONE3_CONDUCTANCE, shaded));
  }

  public CaseResult finish(List<Curve> curves) {
    return new CaseResult(loadCase, panes, readings, curves);
  }
}
