package org.panetherm.views;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Frame;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.ModuleGlass;
import org.panetherm.model.assembly.Pane;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.Study;
import org.panetherm.model.assembly.Window;

/**
 * The check, window, glazing, frame or module that holds the caret, and the pane if it is in one. A
 * study stands for the check that it varies.
 */
record Caret(Definition definition, Optional<ResultPart> part) {
  static Optional<Caret> at(EObject element) {
    Optional<ResultPart> part = Optional.empty();
    for (EObject at = element; at != null; at = at.eContainer()) {
      if (at instanceof Check
          || at instanceof Window
          || at instanceof Glazing
          || at instanceof SolarModule
          || at instanceof Frame) {
        return Optional.of(new Caret((Definition) at, part));
      }
      if (at instanceof Study study
          && study.getCheck() != null
          && study.getCheck().eResource() == study.eResource()) {
        return Optional.of(new Caret(study.getCheck(), Optional.empty()));
      }
      part = partOf(at);
    }
    return Optional.empty();
  }

  static Optional<ResultPart> partOf(EObject element) {
    if (element instanceof Pane && element.eContainer() instanceof Glazing glazing) {
      return Optional.of(
          ResultPart.pane(
              1
                  + glazing.getLayers().stream()
                      .filter(Pane.class::isInstance)
                      .toList()
                      .indexOf(element)));
    }
    if (element instanceof ModuleGlass && element.eContainer() instanceof SolarModule module) {
      return Optional.of(
          element == module.getFrontGlass() ? ResultPart.FRONT_GLASS : ResultPart.BACK_GLASS);
    }
    return Optional.empty();
  }

  /** Also true across two parses of the text. */
  boolean isSamePlace(Caret other) {
    return definition.eClass() == other.definition.eClass()
        && Objects.equals(definition.getName(), other.definition.getName())
        && part.equals(other.part);
  }
}
