package org.panetherm.analysis.room;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.analysis.exposure.Exposure;
import org.panetherm.analysis.output.OutputText;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.Value;
import org.panetherm.room.CheckedWindow;
import org.panetherm.room.Orientation;
import org.panetherm.room.wall.Element;
import org.panetherm.stress.LoadCase;
import org.panetherm.text.Text;

/** What a check's result says of the room behind its window. */
public record RoomResults(RoomAir room, LoadCase load, Exposure exposure) {
  /** In °C. Rooms in use are opened or shaded long before. */
  private static final double OVERHEATED = 60;

  public static Optional<RoomResults> of(LoadCase load, Exposure exposure) {
    return load.indoorAir() instanceof RoomAir room
        ? Optional.of(new RoomResults(room, load, exposure))
        : Optional.empty();
  }

  /** Whether a warning says that the room behind the glass, if any, is calculated too warm. */
  public static boolean mayBeTooWarm(LoadCase load, Exposure exposure) {
    return of(load, exposure)
        .filter(one -> one.mixesDates() || one.isOverheated() || one.countsGlassTwice())
        .isPresent();
  }

  /** None for a facing between the eight, whose panes may follow different neighbours. */
  public List<Value> values() {
    if (!room.course().orElseThrow().facing().equals(load.facing())) {
      return List.of();
    }
    DoubleSummaryStatistics air = air();
    return List.of(
        SimulationResults.figure(ResultPart.WHOLE, "min_room_temperature", air.getMin(), "°C"),
        SimulationResults.figure(ResultPart.WHOLE, "max_room_temperature", air.getMax(), "°C"));
  }

  private DoubleSummaryStatistics air() {
    return IntStream.range(0, load.climate().size()).mapToDouble(load::indoor).summaryStatistics();
  }

  public List<Text> assumptions() {
    CheckedWindow window = room.behind().window();
    List<Text> all = new ArrayList<>(List.of(RoomInputs.model(room.behind().room())));
    all.add(
        OutputText.GLASS_ADDED.of(
            room.name(),
            Text.of(window.area()),
            Text.of(Math.rint(100 * room.behind().opening().uValue()) / 100),
            Text.of(Math.rint(100 * (window.transmittance() + window.secondaryHeat())) / 100)));
    all.add(OutputText.GLASS_SEES_AIR.of());
    if (room.behind().operation().ventilation().isEmpty()) {
      all.add(OutputText.NO_VENTILATION.of(room.name()));
    }
    if (isClearSky()) {
      all.add(OutputText.ROOM_IN_CLEAR_SKY.of());
    } else if (exposure instanceof Exposure.DesignDays) {
      all.add(OutputText.ROOM_ON_DESIGN_DAYS.of());
    } else if (exposure instanceof Exposure.Recorded) {
      all.add(OutputText.ROOM_IN_WEATHER.of());
    } else {
      all.add(OutputText.ROOM_IN_CONSTANT_SUN.of());
    }
    return all;
  }

  private boolean isClearSky() {
    return exposure instanceof Exposure.DesignDays days && days.source() instanceof ClearSkyDays;
  }

  private boolean takesSunFromElsewhere() {
    return room.behind().room().elements().stream()
        .anyMatch(
            part ->
                part instanceof Element.Outer outer
                    && outer.sunShare() > 0
                    && !outer.orientation().map(Orientation::facing).equals(load.facing()));
  }

  private boolean mixesDates() {
    return exposure instanceof Exposure.DesignDays && !isClearSky() && takesSunFromElsewhere();
  }

  private boolean isOverheated() {
    return air().getMax() > OVERHEATED;
  }

  private boolean countsGlassTwice() {
    double area = room.behind().window().area();
    return room.behind().room().elements().stream()
        .anyMatch(
            part ->
                part instanceof Element.Opening opening
                    && Math.abs(opening.area() - area) < 0.05 * area);
  }

  public List<Text> warnings() {
    List<Text> all = new ArrayList<>(room.behind().whole().warningTexts());
    if (mixesDates()) {
      all.add(OutputText.ROOM_MIXES_DATES.of(room.name()));
    }
    if (isOverheated()) {
      all.add(OutputText.ROOM_OVERHEATED.of(room.name(), Text.of(OVERHEATED)));
    }
    if (countsGlassTwice()) {
      all.add(OutputText.GLASS_COUNTS_TWICE.of(room.name()));
    }
    return all;
  }
}
