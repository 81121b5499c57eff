package org.panetherm.analysis.reservation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.glazing.OpticsRemarks;
import org.panetherm.analysis.output.Reservations;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.GlazFile;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.SecondGlazing;
import org.panetherm.model.assembly.Window;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Reservation;

/** The reservations that lie in the text of a check, and of all that it refers to. */
public record InputDoubts(Check check, Validation validation) {
  /** A position has those of its own glazing, and not those of the glazing that it replaces. */
  public void addTo(SubjectResult result) {
    if (result.getRule() == null) {
      return;
    }
    result.getReservations().addAll(Reservations.stored(common()));
    var ofGlazings = new HashMap<EObject, List<Reservation>>();
    for (Position position : result.getPositions()) {
      if (position.getResult() != null) {
        EObject glazing = position.getResult().getPanes().get(0).getElement().eContainer();
        List<Reservation> own = ofGlazings.computeIfAbsent(glazing, one -> within(one, null));
        position.getReservations().addAll(Reservations.stored(own));
      }
    }
  }

  /** They can change with a definition that the check does not refer to. */
  public List<Reservation> uncheckedLeaves() {
    return leaves(check.getWindow())
        .filter(leaf -> !isChecked(leaf))
        .map(leaf -> DoubtText.LEAF_NOT_CHECKED.reservation(leaf.getGlazing().getName()))
        .toList();
  }

  private List<Reservation> common() {
    List<Reservation> found =
        within(check, check.getSchedule() == null ? null : check.getWindow().getGlazing());
    found.addAll(uncheckedLeaves());
    return found;
  }

  private List<Reservation> within(EObject root, Glazing replaced) {
    Set<Definition> definitions = new LinkedHashSet<>();
    collect(root, replaced, definitions);
    List<Reservation> found = new ArrayList<>();
    for (Definition definition : definitions) {
      for (Finding warning : validation.warnings(definition)) {
        if (warning.code().equals(Codes.NO_EFFECT) && !isOnShadow(warning)) {
          found.add(DoubtText.INPUT_NOT_USED.reservation(warning.text()));
        } else if (warning.code().equals(Codes.UNUSUAL)) {
          found.add(DoubtText.INPUT_IN_DOUBT.reservation(warning.text()));
        }
      }
      if (definition instanceof Glazing glazing) {
        OpticsRemarks.warnings(glazing)
            .forEach(
                warning -> found.add(DoubtText.INPUT_IN_DOUBT.reservation(warning.sentence())));
      }
    }
    return found;
  }

  private static void collect(EObject element, Glazing replaced, Set<Definition> definitions) {
    if (element instanceof Definition definition && !definitions.add(definition)) {
      return;
    }
    element.eContents().forEach(part -> collect(part, replaced, definitions));
    for (EObject target : element.eCrossReferences()) {
      if (!(element instanceof Window && target == replaced)) {
        collect(target, replaced, definitions);
      }
    }
  }

  /** An ignored shadow has a reservation of its own. */
  private boolean isOnShadow(Finding warning) {
    return !check.getShadows().isEmpty()
        && Place.of(check.getShadows().get(0))
            .finding(warning.severity(), warning.code(), warning.text())
            .equals(warning);
  }

  private boolean isChecked(SecondGlazing leaf) {
    for (Definition definition : ((GlazFile) check.eContainer()).getDefinitions()) {
      if (definition instanceof Check other
          && other.getResistance() != null
          && other.getSchedule() == null
          && validation.isSound(other)
          && leaves(other.getWindow())
              .anyMatch(
                  back ->
                      other.getWindow().getGlazing() == leaf.getGlazing()
                          && back.getGlazing() == check.getWindow().getGlazing()
                          && back.getSide() != leaf.getSide())) {
        return true;
      }
    }
    return false;
  }

  private static Stream<SecondGlazing> leaves(Window window) {
    return Stream.ofNullable(window)
        .flatMap(one -> one.getNearby().stream())
        .filter(SecondGlazing.class::isInstance)
        .map(SecondGlazing.class::cast);
  }
}
