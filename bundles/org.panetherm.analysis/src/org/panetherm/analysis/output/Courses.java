package org.panetherm.analysis.output;

import static org.panetherm.analysis.output.Elements.FACTORY;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.panetherm.analysis.check.Setup;
import org.panetherm.analysis.geometry.Geometries;
import org.panetherm.climate.Timeline;
import org.panetherm.model.Floats;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Curve;
import org.panetherm.model.results.DayFrame;
import org.panetherm.model.results.EdgeProfile;
import org.panetherm.model.results.Field;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.Spot;
import org.panetherm.model.results.YearMap;
import org.panetherm.stress.EdgeProfile.Station;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.geometry.Perimeter;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shadow.Shape;

/** Puts what varies over time or space into the results model. */
public final class Courses {
  private static final double MILLI = 1000;
  private static final Set<Shape> BANDS = Set.of(Shape.NONE, Shape.HORIZONTAL, Shape.VERTICAL);

  private Courses() {}

  public static double hours(Duration time) {
    return time.toSeconds() / 3600.0;
  }

  public static Curve curve(org.panetherm.stress.Curve values) {
    Curve curve = FACTORY.createCurve();
    Elements.part(values.part()).assignTo(curve);
    curve.setQuantity(values.measure().name());
    curve.setUnit(values.measure().unit());
    curve.setStart(hours(values.time(0)));
    curve.setStep(hours(values.time(1).minus(values.time(0))));
    curve.setNumbers(
        Floats.of(values.size(), step -> values.measure().display(values.value(step))));
    return curve;
  }

  public static Field field(org.panetherm.stress.Field calculated) {
    Field field = FACTORY.createField();
    Elements.part(calculated.part()).assignTo(field);
    field.setQuantity(calculated.measure().name());
    field.setUnit(calculated.measure().unit());
    field.setPlane(Plane.valueOf(calculated.plane().name()));
    field.setColumns(millimetres(calculated.xLines()));
    field.setRows(millimetres(calculated.yLines()));
    float[] values = calculated.values();
    field.setNumbers(Floats.of(values.length, box -> calculated.measure().display(values[box])));
    return field;
  }

  public static YearMap year(org.panetherm.stress.YearMap calculated, Timeline dates) {
    int hours = org.panetherm.stress.YearMap.HOURS;
    YearMap map = FACTORY.createYearMap();
    Elements.part(calculated.part()).assignTo(map);
    map.setFirstDay(calculated.firstDay().toString());
    map.setLastDay(calculated.lastDay().toString());
    map.setFolded(calculated.isFolded());
    map.setTypical(dates.isTypical());
    map.setNumbers(
        Floats.of(
            hours * calculated.days(),
            cell -> Measure.EDGE_STRESS.display(calculated.stress(cell / hours, cell % hours))));
    return map;
  }

  public static EdgeProfile profile(org.panetherm.stress.EdgeProfile calculated) {
    var perimeter = new Perimeter(calculated.outline());
    List<Station> stations = calculated.stations();
    List<Point> points = stations.stream().map(one -> perimeter.at(one.along())).toList();
    EdgeProfile profile = FACTORY.createEdgeProfile();
    profile.setLength(MILLI * perimeter.length());
    profile.setCorners(
        millimetres(
            perimeter.sideStarts().stream()
                .flatMapToDouble(
                    start ->
                        DoubleStream.of(start, perimeter.at(start).x(), perimeter.at(start).y()))
                .toArray()));
    profile.setAlong(Floats.of(points.size(), i -> MILLI * stations.get(i).along()));
    profile.setX(Floats.of(points.size(), i -> MILLI * points.get(i).x()));
    profile.setY(Floats.of(points.size(), i -> MILLI * points.get(i).y()));
    profile.setStress(
        Floats.of(points.size(), i -> Measure.EDGE_STRESS.display(stations.get(i).stress())));
    profile.setHighest(
        Floats.of(points.size(), i -> Measure.EDGE_STRESS.display(stations.get(i).highest())));
    return profile;
  }

  public static DayFrame frame(org.panetherm.stress.DayFrame calculated) {
    DayFrame frame = FACTORY.createDayFrame();
    frame.setTime(hours(calculated.time()));
    calculated.shade().forEach(outline -> frame.getShade().add(Geometries.millimetres(outline)));
    calculated.fields().forEach(field -> frame.getFields().add(field(field)));
    return frame;
  }

  public static Spot spot(Part part, org.panetherm.stress.Spot calculated, Setup setup) {
    Spot spot = FACTORY.createSpot();
    Elements.part(part).assignTo(spot);
    spot.setX(MILLI * calculated.place().x());
    spot.setY(MILLI * calculated.place().y());
    spot.setMeshError(calculated.meshError());
    spot.setUpright(calculated.upright());
    ResultText.SHADOW.set(spot, calculated.shadowText());
    calculated.shade().forEach(outline -> spot.getShade().add(Geometries.millimetres(outline)));
    // A cast shadow is none of those listed, and never a band.
    Specimen glass = setup.specimen();
    spot.setBand(calculated.shade().isEmpty());
    setup.shadows().stream()
        .filter(shadow -> shadow.course().isEmpty())
        .filter(
            shadow ->
                corners(shadow.on(glass.width(), glass.height()).outlines())
                    .equals(corners(calculated.shade())))
        .findFirst()
        .ifPresent(
            shadow -> {
              spot.setShadedSide(Geometries.side(shadow));
              spot.setBand(BANDS.contains(shadow.shape()));
            });
    return spot;
  }

  private static Set<Point> corners(List<Polygon> outlines) {
    return outlines.stream().flatMap(one -> one.corners().stream()).collect(Collectors.toSet());
  }

  private static Floats millimetres(double[] lines) {
    return Floats.of(lines.length, i -> MILLI * lines[i]);
  }
}
