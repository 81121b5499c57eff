package org.panetherm.stress.near;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.stress.Window;
import org.panetherm.stress.messages.NearRemarkText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * What the methods say of the things near a window: the model of each, and where the draft's scope
 * ends.
 */
public final class NearRemarks {
  private static final double LOW_EMISSIVITY = 0.8;

  private NearRemarks() {}

  /** For a method of a dimension. */
  @Deprecated
  public static List<String> assumptions(Window window, int dimension) {
    return Text.english(assumptionTexts(window, dimension));
  }

  public static List<Text> assumptionTexts(Window window, int dimension) {
    List<Text> remarks =
        new ArrayList<>(window.neighbours().stream().map(NearRemarks::model).distinct().toList());
    if (dimension == 1 && window.neighbours().stream().anyMatch(one -> one.extent().isPresent())) {
      remarks.add(NearRemarkText.ANY_BORDER.of());
    }
    if (dimension > 1 && !remarks.isEmpty()) {
      remarks.add(NearRemarkText.GLASS_ALONE.of());
    }
    return remarks;
  }

  /** The draft knows only closed cavities before or behind the whole glazing: its 16.2 and 16.8. */
  @Deprecated
  public static List<String> warnings(Window window) {
    return Text.english(warningTexts(window));
  }

  public static List<Text> warningTexts(Window window) {
    List<Text> warnings = new ArrayList<>();
    for (Neighbour one : window.neighbours()) {
      if (!(one instanceof Neighbour.Standing standing
          && one.extent().isEmpty()
          && standing.spacing().distance() > 0
          && standing.spacing().opening() == 0
          && !(one instanceof Neighbour.Sheet sheet && sheet.resistance() > 0))) {
        warnings.add(NearRemarkText.OUTSIDE_SCOPE.of(one.text(), model(one)));
      }
      if (isLowEmissiveOutward(one, 2 * window.glazing().panes().size())) {
        warnings.add(NearRemarkText.LOW_EMISSIVITY.of(one.text()));
      }
      if (one instanceof Neighbour.AirStream
          && window.neighbours().stream()
              .anyMatch(
                  other ->
                      other instanceof Neighbour.Standing standing
                          && standing.side() == Neighbour.Side.INSIDE)) {
        warnings.add(NearRemarkText.STREAM_BLOCKED.of());
      }
      if (one instanceof Neighbour.Leaf) {
        warnings.add(NearRemarkText.LEAF_UNCHECKED.of(one.text()));
      }
    }
    return warnings.stream().distinct().toList();
  }

  private static boolean isLowEmissiveOutward(Neighbour one, int innermostFace) {
    return one instanceof Neighbour.Sheet sheet && sheet.emissivity() < LOW_EMISSIVITY
        || one instanceof Neighbour.Film film
            && (film.face() == 1 || film.face() == innermostFace)
            && film.emissivity().orElse(1) < LOW_EMISSIVITY;
  }

  private static Text model(Neighbour one) {
    if (one instanceof Neighbour.Standing standing) {
      return one instanceof Neighbour.Sheet sheet && sheet.resistance() > 0
          ? NearRemarkText.INSULATED_LAYER.of(
              one.text(), gap(standing.spacing()), Figure.of(sheet.resistance()))
          : NearRemarkText.LAYER.of(one.text(), gap(standing.spacing()));
    }
    if (one instanceof Neighbour.Rack rack) {
      return NearRemarkText.RACK.of(rack.units(), gap(rack.spacing()));
    }
    return (one instanceof Neighbour.Film
            ? NearRemarkText.FILM
            : one instanceof Neighbour.Heater ? NearRemarkText.HEATER : NearRemarkText.AIR_STREAM)
        .of(one.text());
  }

  private static Text gap(Spacing spacing) {
    return spacing.distance() == 0
        ? NearRemarkText.IN_CONTACT.of()
        : spacing.opening() == 0
            ? NearRemarkText.CLOSED_GAP.of()
            : NearRemarkText.VENTILATED_GAP.of();
  }
}
