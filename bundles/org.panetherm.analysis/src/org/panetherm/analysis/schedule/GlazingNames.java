package org.panetherm.analysis.schedule;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.text.Refusal;

/** Finds the glazing that a cell names: as it is spelt, or else in another letter case. */
final class GlazingNames {
  private final GlazResource file;
  private final Map<String, Glazing> known = new HashMap<>();
  private final Set<String> folded = new HashSet<>();

  GlazingNames(GlazResource file) {
    this.file = file;
  }

  public Glazing of(Cell cell) throws Refusal {
    if (!known.containsKey(cell.text())) {
      known.put(cell.text(), lookUp(cell));
    }
    return known.get(cell.text());
  }

  /** Whether a cell names a glazing, in any letter case. */
  boolean knows(Cell cell) {
    if (folded.isEmpty()) {
      file.sources().names().visible(file, Literals.GLAZING).stream()
          .map(Definition::getName)
          .filter(name -> name != null)
          .forEach(name -> folded.add(Cell.of(name).folded()));
    }
    return folded.contains(cell.folded());
  }

  private Glazing lookUp(Cell cell) throws Refusal {
    var names = file.sources().names();
    List<String> visible =
        names.visible(file, Literals.GLAZING).stream()
            .map(Definition::getName)
            .filter(name -> name != null)
            .toList();
    List<String> meant =
        visible.contains(cell.text())
            ? List.of(cell.text())
            : visible.stream()
                .filter(name -> Cell.of(name).folded().equals(cell.folded()))
                .toList();
    String quoted = Words.quoted(cell.text());
    if (names.isInDoubt(file, Literals.GLAZING, meant.size() == 1 ? meant.get(0) : cell.text())) {
      throw new Refusal(ScheduleErrorText.GLAZING_IN_DOUBT.of(quoted));
    }
    if (meant.isEmpty()) {
      throw new Refusal(
          ScheduleErrorText.UNKNOWN_GLAZING.of(quoted, Words.suggestionText(cell.text(), visible)));
    }
    List<Definition> found = names.lookUp(file, Literals.GLAZING, meant.get(0));
    if (meant.size() > 1 || found.size() > 1) {
      throw new Refusal(ScheduleErrorText.AMBIGUOUS_GLAZING.of(quoted));
    }
    return (Glazing) found.get(0);
  }
}
