package org.panetherm.stress.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.panetherm.stress.frame.Pieces.RUBBER;
import static org.panetherm.stress.frame.Pieces.WOOD;
import static org.panetherm.stress.frame.Pieces.across;
import static org.panetherm.stress.frame.Pieces.box;
import static org.panetherm.stress.frame.Pieces.frame;
import static org.panetherm.stress.frame.Pieces.polygon;
import static org.panetherm.stress.frame.Pieces.solid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.stress.frame.Frame.Substance;
import org.panetherm.stress.frame.Frame.Substance.Cavity;

class FrameUValueTest {
  private static final Path REFERENCE =
      Path.of("../../../shared/reference/fem/iso10077_2_wood_frame_reconstructed.json");

  /** Closed form of a plane wall. */
  @Test
  void aFrameLikeThePanelHasItsValue() {
    assertEquals(
        1 / (0.17 + 0.024 / 0.035),
        FrameUValue.of(frame(across(solid("foam", 0.035), -80, 0, 0, 0)), 0.024),
        1e-9);
  }

  /** Against COMSOL, whose cavities follow their own temperatures. */
  @Test
  void meetsThePeerOnTheWoodFrameOfTheStandard() throws IOException {
    assumeTrue(Files.exists(REFERENCE));
    String json = Files.readString(REFERENCE).replaceAll("\\s", "");
    Map<String, Substance> substances =
        Map.of(
            "softwood",
            WOOD,
            "epdm",
            RUBBER,
            "cavity_1",
            Cavity.UNVENTILATED,
            "cavity_2",
            Cavity.UNVENTILATED,
            "groove",
            Cavity.VENTILATED);
    List<Frame.Piece> pieces = new ArrayList<>();
    Matcher boxes = Pattern.compile("\"material\":\"(\\w+)\",\"box\":\\[([\\d,]+)]").matcher(json);
    while (boxes.find()) {
      double[] at =
          Arrays.stream(boxes.group(2).split(",")).mapToDouble(Double::parseDouble).toArray();
      if (!boxes.group(1).equals("panel")) {
        pieces.add(
            box(substances.get(boxes.group(1)), at[0] - 95, at[1] - 95, at[2] - 18, at[3] - 18));
      }
    }
    Matcher peer = Pattern.compile("\"Uf_W_m2K\":([\\d.]+)").matcher(json);
    assertTrue(peer.find());
    var frame = new Frame("Wood", 0.2, pieces);
    // The peer lets the corner's surface resistance into the panel's U value.
    double panel = 0.03 / (0.24 + 0.8) + 0.16 / (0.17 + 0.8);
    double ours = (new FrameUValue(frame, 0.028).conductance() - panel) / 0.11;

    assertEquals(1, ours / Double.parseDouble(peer.group(1)), 0.01);
    assertEquals(1, FrameUValue.of(frame, 0.028) / new FrameUValue(frame, 0.028, 4).value(), 0.005);
  }

  /** A longer slanted wall passes more heat by the closed form of a plane wall. */
  @ParameterizedTest
  @CsvSource({"0.13, 0.25", "0.13, 1", "160, 0.25", "160, 1"})
  void aSlantedWallConductsLikeAPlaneOne(double conductivity, double slope) {
    double stretch = Math.hypot(1, slope);
    double expected = 0.05 * stretch / (0.17 + 0.024 / stretch / conductivity);
    double found = slanted(conductivity, slope, 110) - slanted(conductivity, slope, 60);
    assertEquals(1, found / expected, 0.05);
  }

  private static double slanted(double conductivity, double slope, double width) {
    double drop = slope * width;
    Frame frame =
        frame(polygon(solid("wall", conductivity), 0, 0, 0, 24, -width, 24 - drop, -width, -drop));
    return new FrameUValue(frame, 0.024).conductance();
  }
}
