package org.panetherm.diff;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.schedule.Schedule;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;

/** Finds the definitions that a definition names. */
final class Uses {
  private Uses() {}

  static List<Definition> of(Definition definition) {
    List<EObject> elements = new ArrayList<>(List.of(definition));
    definition.eAllContents().forEachRemaining(elements::add);
    List<Definition> used = new ArrayList<>();
    for (EObject element : elements) {
      for (EObject target : element.eCrossReferences()) {
        if (target instanceof Definition named && !named.eIsProxy()) {
          used.add(named);
        }
      }
    }
    if (definition instanceof Check check && check.getSchedule() != null) {
      used.addAll(Schedule.of(check).glazings());
    }
    return used;
  }
}
