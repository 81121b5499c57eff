package org.panetherm.stress.spatial.load;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.ObstacleText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * A band whose depth follows the clock, on a pane of a size in m. It shades the frame that it
 * reaches.
 */
public record TimedBand(Shadow band, double width, double height) implements MovingShadow {
  @Override
  public Shape at(LoadCase loadCase, double step) {
    double depth = depth(loadCase, step);
    Polygon outline =
        band.shape() == Shadow.Shape.HORIZONTAL
            ? Polygon.rectangle(-MARGIN, height - depth, width + MARGIN, height + MARGIN)
            : Polygon.rectangle(-MARGIN, -MARGIN, depth, height + MARGIN);
    outline = band.mirrored() ? outline.mirrored(0, width) : outline;
    return new Shape(List.of(band.inverted() ? outline.mirrored(1, height) : outline), 1);
  }

  private double depth(LoadCase loadCase, double step) {
    ClimateSeries climate = loadCase.climate();
    double seconds = climate.time((int) step).toSeconds() + step % 1 * climate.step().toSeconds();
    return band.depthAt(seconds % Duration.ofDays(1).toSeconds());
  }

  @Override
  public Shadow standing(LoadCase loadCase, double step) {
    double depth = Math.rint(1000 * depth(loadCase, step)) / 1000;
    Shadow held =
        depth <= 0
            ? Shadow.of(Shadow.Shape.NONE)
            : new Shadow(
                band.shape(),
                OptionalDouble.of(depth),
                band.mirrored(),
                band.inverted(),
                List.of());
    return held.called(ObstacleText.HELD.of(text(loadCase, step), Figure.of(1000 * depth)));
  }

  /** A steady climate without days of its own shines all day, and so meets every depth. */
  @Override
  public List<LoadCase> days(LoadCase loadCase) {
    ClimateSeries climate = loadCase.climate();
    if (climate.size() > 1 || !climate.days().isEmpty()) {
      return MovingShadow.super.days(loadCase);
    }
    Duration step = Duration.ofMinutes(1);
    double[] sun = new double[(int) Duration.ofDays(1).dividedBy(step)];
    Arrays.fill(sun, climate.irradiance(0));
    return List.of(
        loadCase.withClimate(new ClimateSeries(Duration.ZERO, step, sun, new double[sun.length])));
  }

  @Override
  public Text text(LoadCase loadCase, double step) {
    return band.textOn(width, height);
  }
}
