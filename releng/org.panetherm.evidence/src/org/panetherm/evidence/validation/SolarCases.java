package org.panetherm.evidence.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.sun.Sky;
import org.panetherm.climate.sun.Solis;
import org.panetherm.climate.sun.Sun;

/** The sun's position, the clear sky and the transposition. A row's label lists its inputs. */
final class SolarCases {
  private SolarCases() {}

  static Section section(Path folder) throws IOException {
    Map<Key, Double> values = new HashMap<>();
    Section section = Section.read(folder, new Results(values));
    for (Table table : section.tables()) {
      for (Table.Row row : table.rows()) {
        row.figures().forEach(figure -> values.put(figure.key(), value(figure.key())));
      }
    }
    return section;
  }

  private static double value(Key key) {
    return switch (key.quantity()) {
      case "elevation" -> overGolden().elevation();
      case "azimuth" -> overGolden().azimuth();
      case "hour_angle" -> overGolden().hourAngle();
      case "direct" -> solis(inputs(key)).direct();
      case "global" -> solis(inputs(key)).global();
      case "diffuse" -> solis(inputs(key)).diffuse();
      case "sky_on_plane" -> perez(inputs(key));
      default -> throw new IllegalArgumentException("No result for " + key);
    };
  }

  private static Sun overGolden() {
    return Sun.at(
        new Site(39.742476, -105.1786),
        OffsetDateTime.parse("2003-10-17T12:30:30-07:00").toEpochSecond());
  }

  private static Sky solis(double[] in) {
    return new Solis(in[1], in[2] / 100, in[3]).under(new Sun(in[0], 180, 0, in[4]));
  }

  private static double perez(double[] in) {
    return Sky.of(new Sun(90 - in[1], in[2], 0, in[5]), in[3], in[4], 0)
        .diffuseOn(Plane.of(Facing.S, in[0]));
  }

  private static double[] inputs(Key key) {
    return Arrays.stream(key.subject().split(" / ")).mapToDouble(Double::parseDouble).toArray();
  }
}
