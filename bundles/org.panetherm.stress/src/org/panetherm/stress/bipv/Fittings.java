package org.panetherm.stress.bipv;

import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.messages.ModuleFaultText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** The holes in a module's two glasses, and the junction boxes on its back. */
public record Fittings(List<Hole> frontHoles, List<Hole> backHoles, List<JunctionBox> boxes) {
  public static final Fittings NONE = new Fittings(List.of(), List.of(), List.of());

  /** In m: the smallest hole, and the narrowest bridge of glass beside one. */
  private static final double LEAST = 0.001 - 1e-9;

  public Fittings {
    frontHoles = List.copyOf(frontHoles);
    backHoles = List.copyOf(backHoles);
    boxes = List.copyOf(boxes);
  }

  /** Of the front glass (0) or the back glass (1). */
  public List<Hole> holes(int glass) {
    return glass == 0 ? frontHoles : backHoles;
  }

  public boolean isDrilled() {
    return !frontHoles.isEmpty() || !backHoles.isEmpty();
  }

  void requireFit(double width, double height, double frameWidth) {
    requireFit(frontHoles, width, height);
    requireFit(backHoles, width, height);
    for (int i = 0; i < boxes.size(); i++) {
      JunctionBox box = boxes.get(i);
      Object[] place = {millimetres(box.centre().x()), millimetres(box.centre().y())};
      double inset =
          Math.min(
              Math.min(box.from(0), width - box.to(0)), Math.min(box.from(1), height - box.to(1)));
      if (!(inset >= frameWidth - 1e-9)) {
        throw new CalculationException(ModuleFaultText.BOX_OUTSIDE_BACK.of(place[0], place[1]));
      }
      if (boxes.subList(0, i).stream().anyMatch(other -> overlap(box, other))) {
        throw new CalculationException(ModuleFaultText.BOXES_OVERLAP.of(place[0], place[1]));
      }
    }
  }

  private static boolean overlap(JunctionBox one, JunctionBox other) {
    return IntStream.range(0, 2)
        .allMatch(
            axis ->
                Math.min(one.to(axis), other.to(axis))
                    > Math.max(one.from(axis), other.from(axis)) + 1e-9);
  }

  private static void requireFit(List<Hole> holes, double width, double height) {
    for (int i = 0; i < holes.size(); i++) {
      Point at = holes.get(i).centre();
      double radius = holes.get(i).diameter() / 2;
      double inset = Math.min(Math.min(at.x(), width - at.x()), Math.min(at.y(), height - at.y()));
      boolean inside = 2 * radius >= LEAST && inset - radius >= LEAST;
      if (!inside
          || holes.subList(0, i).stream()
              .anyMatch(
                  other -> at.distance(other.centre()) - radius - other.diameter() / 2 < LEAST)) {
        throw new CalculationException(
            (inside ? ModuleFaultText.HOLES_OVERLAP : ModuleFaultText.HOLE_OUTSIDE_GLASS)
                .of(millimetres(2 * radius), millimetres(at.x()), millimetres(at.y())));
      }
    }
  }

  private static Text millimetres(double metres) {
    return Figure.of(1000 * metres);
  }
}
