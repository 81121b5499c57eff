package org.panetherm.evidence.validation;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.panetherm.glazing.Material;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.frame.Frame.Corner;
import org.panetherm.stress.frame.Frame.Piece;
import org.panetherm.stress.frame.Frame.Substance;
import org.panetherm.stress.frame.FrameUValue;

/** The wood frame of ISO 10077-2, by the product's own calculation of a frame's U value. */
final class WoodFrame {
  private static final double PANEL_EDGE = 95; // mm, in the file's coordinates
  private static final double PANEL_FACE = 18;
  private static final double PANEL_THICKNESS = 0.028; // m
  private static final double WIDTH = 0.11;

  /** W/(m K): COMSOL gives 30 mm of the panel the corner's surface resistance of 0.20 m² K/W. */
  private static final double CORNER = 0.03 * (1 / (0.17 + 0.8) - 1 / (0.24 + 0.8));

  private WoodFrame() {}

  static Results results(Path folder) throws IOException {
    String json = Files.readString(folder.resolve("iso10077_2_wood_frame_reconstructed.json"));
    BoxModel model = new Gson().fromJson(json, BoxModel.class);
    List<Piece> pieces =
        model.solids().stream()
            .filter(solid -> !solid.material().equals("panel"))
            .map(solid -> new Piece(substance(model, solid.material()), outline(solid.box())))
            .toList();
    double uValue = FrameUValue.of(new Frame("Wood", 0.2, pieces), PANEL_THICKNESS);
    return new Results(
        Map.of(new Key("Wood", "", "", "", "", "frame_u_value"), uValue + CORNER / WIDTH));
  }

  private static Substance substance(BoxModel model, String name) {
    return switch (name) {
      case "groove" -> Substance.Cavity.VENTILATED;
      case "cavity_1", "cavity_2" -> Substance.Cavity.UNVENTILATED;
      // The steady state needs neither density nor heat capacity.
      default -> new Substance.Solid(new Material(name, model.conductivities().get(name), 1, 1));
    };
  }

  private static List<Corner> outline(double[] box) {
    return List.of(
        corner(box[0], box[2]),
        corner(box[1], box[2]),
        corner(box[1], box[3]),
        corner(box[0], box[3]));
  }

  private static Corner corner(double x, double y) {
    return new Corner((x - PANEL_EDGE) / 1000, (y - PANEL_FACE) / 1000, false);
  }
}
