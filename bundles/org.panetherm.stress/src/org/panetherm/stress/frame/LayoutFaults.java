package org.panetherm.stress.frame;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.panetherm.stress.frame.Section.Fault;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.messages.SectionFaultText;
import org.panetherm.text.Text;

/** Finds what is wrong with the way that sound pieces lie to each other and to the glazing. */
final class LayoutFaults {
  private final Frame frame;
  private final Layout layout;
  private final List<Fault> faults = new ArrayList<>();

  private LayoutFaults(Frame frame, Layout layout) {
    this.frame = frame;
    this.layout = layout;
  }

  static List<Fault> of(Frame frame, Layout layout) {
    var search = new LayoutFaults(frame, layout);
    for (int piece = 0; piece < frame.pieces().size(); piece++) {
      if (search.isSolid(piece)) {
        search.overlaps(piece);
      }
    }
    search.loosePieces();
    search.holes();
    // These two mostly follow from any of the others.
    if (search.faults.isEmpty()) {
      search.leak();
    }
    if (search.faults.isEmpty()) {
      search.bareGlass();
    }
    return List.copyOf(search.faults);
  }

  private void overlaps(int piece) {
    List<Patch> inGlazing = new ArrayList<>();
    List<Patch> cutAway = new ArrayList<>();
    Map<Integer, List<Patch>> inSolids = new TreeMap<>();
    boolean remains = false;
    for (Patch patch : layout.patches()) {
      int rank = patch.pieces().indexOf(piece);
      if (rank < 0) {
        continue;
      }
      if (!patch.pieces().subList(rank, patch.pieces().size()).stream().allMatch(this::isSolid)) {
        cutAway.add(patch);
        continue;
      }
      remains = true;
      if (patch.glazing()) {
        inGlazing.add(patch);
      } else if (rank > 0 && isSolid(patch.pieces().get(rank - 1))) {
        inSolids
            .computeIfAbsent(patch.pieces().get(rank - 1), other -> new ArrayList<>())
            .add(patch);
      }
    }
    if (!remains && !cutAway.isEmpty()) {
      add(piece, SectionFaultText.CUT_AWAY.of(name(piece), at(cutAway)));
    }
    if (!inGlazing.isEmpty()) {
      add(piece, SectionFaultText.OVERLAPS_GLAZING.of(name(piece), at(inGlazing)));
    }
    inSolids.forEach(
        (other, shared) ->
            add(piece, SectionFaultText.OVERLAPS_PIECE.of(name(piece), name(other), at(shared))));
  }

  private void loosePieces() {
    for (Set<Patch> region : layout.regions(patch -> !patch.isWide())) {
      if (region.stream().noneMatch(Patch::glazing)) {
        int piece =
            region.stream().mapToInt(Patch::owner).filter(owner -> owner >= 0).min().orElseThrow();
        add(piece, SectionFaultText.LOOSE.of(name(piece), at(region)));
      }
    }
  }

  private void holes() {
    for (Set<Patch> region : layout.regions(Patch::isEmpty)) {
      if (!region.contains(layout.outdoor())
          && !region.contains(layout.room())
          && region.stream().anyMatch(Patch::isWide)) {
        add(-1, SectionFaultText.HOLE.of(at(region)));
      }
    }
  }

  private void leak() {
    Set<Patch> air =
        layout.flood(
            layout.outdoor(),
            patch -> !patch.glazing() && (patch.isEmpty() || !isSolid(patch.owner())));
    if (air.contains(layout.room())) {
      // Any way round the glazing passes between its edge and the wall.
      Patch glazing = layout.patches().stream().filter(Patch::glazing).findFirst().orElseThrow();
      double z = (glazing.lowest() + glazing.highest()) / 2;
      Patch passage =
          layout.patches().stream()
              .filter(patch -> air.contains(patch) && patch.lowest() <= z && patch.highest() >= z)
              .reduce((first, second) -> second)
              .orElse(glazing);
      faults.add(
          new Fault(
              -1,
              SectionFaultText.LEAK.of(
                  Bounds.text(new Point((passage.start() + passage.end()) / 2, z)),
                  Bounds.millimetres(layout.patches().get(0).start()))));
    }
  }

  /** The methods know one sight line, with all glass covered on one side of it. */
  private void bareGlass() {
    double covered = 0;
    for (Patch patch : layout.patches()) {
      boolean bridges = patch.slit() && patch.start() <= covered + Side.TOLERANCE;
      if ((patch.owner() >= 0 || bridges) && patch.lowest() < -Side.TOLERANCE) {
        if (patch.start() > covered + Side.TOLERANCE) {
          add(
              patch.owner(),
              SectionFaultText.BARE_GLASS.of(
                  name(patch.owner()), at(List.of(patch)), Bounds.millimetres(covered)));
          return;
        }
        covered = Math.max(covered, patch.end());
      }
    }
  }

  private void add(int piece, Text fault) {
    faults.add(new Fault(piece, fault));
  }

  private static Text at(Collection<Patch> place) {
    return Bounds.of(place).text();
  }

  private boolean isSolid(int piece) {
    return frame.pieces().get(piece).substance() instanceof Frame.Substance.Solid;
  }

  private Text name(int piece) {
    return frame.pieces().get(piece).substance() instanceof Frame.Substance.Solid solid
        ? SectionFaultText.SOLID.of(solid.material().name())
        : SectionFaultText.CAVITY.of();
  }
}
