package org.panetherm.analysis.output;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.analysis.input.Exposure;
import org.panetherm.analysis.input.RoomAir;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.dsl.Words;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.Value;
import org.panetherm.room.CheckedWindow;
import org.panetherm.room.Element;
import org.panetherm.room.Orientation;
import org.panetherm.stress.LoadCase;

/** What a check's result says of the room behind its window. */
public record RoomResults(RoomAir room, LoadCase load, Exposure exposure) {
  /** In °C. Rooms in use are opened or shaded long before. */
  private static final double OVERHEATED = 60;

  static Optional<RoomResults> of(LoadCase load, Exposure exposure) {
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
  List<Value> values() {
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

  List<String> assumptions() {
    CheckedWindow window = room.behind().window();
    List<String> all = new ArrayList<>(List.of(RoomInputs.model(room.behind().room())));
    all.add(
        "The checked glass is added to the parts of the room %s: %s m², with U = %s W/(m² K) and g = %s. It lets the sun in unshaded, as at normal incidence. The room's own parts keep their facings."
            .formatted(
                room.name(),
                Words.number(window.area()),
                Words.number(Math.rint(100 * room.behind().opening().uValue()) / 100),
                Words.number(
                    Math.rint(100 * (window.transmittance() + window.secondaryHeat())) / 100)));
    all.add(
        "The glass sees the room's air temperature, by convection and by radiation. No sun returns from the room.");
    if (room.behind().operation().ventilation().isEmpty()) {
      all.add("No outdoor air enters the room " + room.name() + ".");
    }
    if (isClearSky()) {
      all.add(
          "Each design day repeats until the room has settled, with the sun of its date on all parts of the room. Hours are true solar time. A steady method takes the room at the moment of the highest sun.");
    } else if (exposure instanceof Exposure.DesignDays) {
      all.add(
          "Each design day repeats until the room has settled, and each sunlit part of the room has the design day of its own facing. Hours are in the time zone of the longitude. A steady method takes the room at the moment of the highest sun.");
    } else if (exposure instanceof Exposure.Recorded) {
      all.add(
          "The room is run in on the first two weeks of the weather, and again after each gap.");
    } else {
      all.add(
          "The constant sun falls on every outer part of the room and never sets. A steady method takes the room's warmest hour; a transient one starts from the room in the dark.");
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

  List<String> warnings() {
    List<String> all = new ArrayList<>(room.behind().whole().warnings());
    if (mixesDates()) {
      all.add(
          "The room %s also takes sun from other facings, whose design days fall on other dates. It may be warmer than on any real day, which eases the outer pane. Check also with a weather file, or with a fixed 'indoor'."
              .formatted(room.name()));
    }
    if (isOverheated()) {
      all.add(
          "The air of the room %s passes %s °C. The model overstates such heat: no sun leaves again, and no air leaks unless 'ventilation' says so. A hot room eases the outer pane and loads the inner one. State the real 'ventilation', and check also with 'indoor 20 °C'."
              .formatted(room.name(), Words.number(OVERHEATED)));
    }
    if (countsGlassTwice()) {
      all.add(
          "The room %s has an opening as large as the checked glass, which is added to it. If they are the same window, it counts twice: remove the opening."
              .formatted(room.name()));
    }
    return all;
  }
}
