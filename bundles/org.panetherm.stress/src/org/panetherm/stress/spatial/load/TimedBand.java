package org.panetherm.stress.spatial.load;

import java.time.Duration;
import java.util.List;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Text;

/**
 * A band whose depth follows the clock, on a pane of a size in m. It shades the frame that it
 * reaches.
 */
public record TimedBand(Shadow band, double width, double height) implements MovingShadow {
  @Override
  public Shape at(LoadCase loadCase, double step) {
    ClimateSeries climate = loadCase.climate();
    double seconds = climate.time((int) step).toSeconds() + step % 1 * climate.step().toSeconds();
    double depth = band.depthAt(seconds % Duration.ofDays(1).toSeconds());
    Polygon outline =
        band.shape() == Shadow.Shape.HORIZONTAL
            ? Polygon.rectangle(-MARGIN, height - depth, width + MARGIN, height + MARGIN)
            : Polygon.rectangle(-MARGIN, -MARGIN, depth, height + MARGIN);
    outline = band.mirrored() ? outline.mirrored(0, width) : outline;
    return new Shape(List.of(band.inverted() ? outline.mirrored(1, height) : outline), 1);
  }

  @Override
  public Text text(LoadCase loadCase, int step) {
    return band.textOn(width, height);
  }
}
