package org.panetherm.report.drawing;

import java.util.List;
import org.panetherm.stress.shadow.Shade;

/**
 * What a drawing says of the things near a glass, beside their pieces. Depths are those of a {@link
 * Cutaway}.
 *
 * @param distances from the glass to each thing that does not touch it
 * @param draughts where air rises
 * @param rays where heat comes towards the glass
 */
record Surroundings(
    List<Range> distances, List<Range> draughts, List<Range> rays, List<Cover> covers) {
  static final Surroundings NONE = new Surroundings(List.of(), List.of(), List.of(), List.of());

  /** The part of the pane that a thing covers. */
  record Cover(String label, Shade extent) {}
}
