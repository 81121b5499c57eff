package org.panetherm.analysis.check;

import static org.panetherm.dsl.Properties.value;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.EdgePlace;
import org.panetherm.stress.EdgeProfile;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Reading;
import org.panetherm.stress.Spot;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Perimeter;
import org.panetherm.stress.geometry.Point;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The places on the edge that a check names, such as the origin of a crack. */
record EdgePlaces(Check check) {
  /** In m: the sight line and a rough measurement lie within it. */
  private static final double FARTHEST = 0.05;

  private enum EdgePlaceText implements Key {
    PLACE_OFF_EDGE,
    PLACE_NEEDS_MESH,
    PLACE_IN_SCHEDULE,
    WORST_DAYS_ONLY
  }

  private static Point point(EdgePlace place) {
    return new Point(value(place.getX()), value(place.getY()));
  }

  void checkOnEdge(Findings findings) {
    for (EdgePlace place : check.getPlaces()) {
      if (check.getSchedule() != null) {
        findings.error(Place.of(place), Codes.CONFLICT, EdgePlaceText.PLACE_IN_SCHEDULE.of());
        continue;
      }
      var edge = new Perimeter(outline());
      Point nearest = edge.at(edge.nearest(point(place)));
      double distance = nearest.distance(point(place));
      if (distance > FARTHEST + 1e-9) {
        findings.error(
            Place.of(place),
            Codes.GEOMETRY,
            EdgePlaceText.PLACE_OFF_EDGE.of(
                millimetres(distance),
                millimetres(nearest.x()),
                millimetres(nearest.y()),
                millimetres(FARTHEST)));
      }
    }
  }

  private Outline outline() {
    Point size = WindowReader.size(check);
    return check.getModule() == null
        ? WindowReader.read(check.getWindow()).contour().outline()
        : Outline.rectangle(size.x(), size.y());
  }

  private static Text millimetres(double metres) {
    return Figure.fixed(1000 * metres, 0);
  }

  /** For a check without a 2D or 3D method. */
  void warnOfNoEffect(Findings findings) {
    check
        .getPlaces()
        .forEach(
            place ->
                findings.warning(
                    Place.of(place), Codes.NO_EFFECT, EdgePlaceText.PLACE_NEEDS_MESH.of()));
  }

  /** What to say where a shadow moves through a weather file. */
  Optional<Text> doubt(Modelling modelling, ClimateSeries climate) {
    boolean moves =
        modelling.casts()
            || modelling.shadows().stream().anyMatch(shadow -> !shadow.course().isEmpty());
    return Optional.<Text>of(EdgePlaceText.WORST_DAYS_ONLY.of())
        .filter(text -> moves && climate.timeline().isPresent() && !check.getPlaces().isEmpty());
  }

  /**
   * For each place, a pane's highest stress at the nearest point of its edge, and when it comes.
   */
  List<Reading> readings(PaneStress pane, ClimateSeries climate) {
    List<Reading> readings = new ArrayList<>();
    Optional<EdgeProfile> profile = pane.spot().flatMap(Spot::edge);
    for (int i = 0; profile.isPresent() && i < check.getPlaces().size(); i++) {
      var edge = new Perimeter(profile.get().outline());
      EdgeProfile.Station station = profile.get().at(edge.nearest(point(check.getPlaces().get(i))));
      int index = i;
      ObjDoubleConsumer<Measure> note =
          (measure, value) -> readings.add(new Reading(pane.part(), measure.atPlace(index), value));
      note.accept(Measure.EDGE_STRESS, station.highest());
      note.accept(Measure.EDGE_X, edge.at(station.along()).x());
      note.accept(Measure.EDGE_Y, edge.at(station.along()).y());
      long days = climate.timeline().isPresent() ? station.time().toDays() : 0;
      if (climate.size() > 1) {
        note.accept(Measure.TIME, station.time().minusDays(days).toSeconds());
      }
      climate
          .timeline()
          .ifPresent(
              dates -> {
                LocalDate date = dates.firstDay().plusDays(days);
                if (!dates.isTypical()) {
                  note.accept(Measure.YEAR, date.getYear());
                }
                note.accept(Measure.MONTH, date.getMonthValue());
                note.accept(Measure.DAY, date.getDayOfMonth());
              });
    }
    return readings;
  }
}
