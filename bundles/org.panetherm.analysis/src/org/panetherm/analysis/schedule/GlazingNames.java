package org.panetherm.analysis.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.analysis.schedule.Sheet.Cell;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Glazing;

/** Finds the glazing that a cell names: as it is spelt, or else in another letter case. */
final class GlazingNames {
  private final GlazResource file;
  private final Map<String, Glazing> known = new HashMap<>();

  GlazingNames(GlazResource file) {
    this.file = file;
  }

  Glazing of(Cell cell) throws Unclear {
    if (!known.containsKey(cell.text())) {
      known.put(cell.text(), lookUp(cell));
    }
    return known.get(cell.text());
  }

  private Glazing lookUp(Cell cell) throws Unclear {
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
      throw new Unclear(
          "The glazing " + quoted + " cannot be found until the other errors are mended.");
    }
    if (meant.isEmpty()) {
      throw new Unclear(
          "There is no glazing " + quoted + ". " + Words.suggestion(cell.text(), visible));
    }
    List<Definition> found = names.lookUp(file, Literals.GLAZING, meant.get(0));
    if (meant.size() > 1 || found.size() > 1) {
      throw new Unclear(
          quoted + " may mean several glazings. Spell it as its definition does, or rename one.");
    }
    return (Glazing) found.get(0);
  }
}
