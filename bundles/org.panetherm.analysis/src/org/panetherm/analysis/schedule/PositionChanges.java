package org.panetherm.analysis.schedule;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.impl.RootNode;
import org.panetherm.analysis.glazing.CutValidator;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Size;
import org.panetherm.model.assembly.SizedOutline;
import org.panetherm.model.assembly.Window;
import org.panetherm.stress.geometry.Point;
import org.panetherm.text.Text;

/** What a position changes in the window of its check. Sizes are in mm. */
record PositionChanges(Glazing glazing, double width, double height) {

  /**
   * What the validators of a single check say of this variant. They read the model, as those of
   * plugins do, so they get a copy of the window and the check. The findings have no place.
   */
  List<Finding> validate(Check check, List<Validator> validators) {
    var copier = new EcoreUtil.Copier();
    var window = (Window) copier.copy(check.getWindow());
    var single = (Check) copier.copy(check);
    copier.copyReferences();
    window.setGlazing(glazing);
    Optional<Text> misfit = CutValidator.misfit(check.getWindow(), width / 1000, height / 1000);
    if (misfit.isPresent()) {
      return List.of(Place.of(check).finding(Finding.Severity.ERROR, Codes.GEOMETRY, misfit.get()));
    }
    // An outline that keeps its size stays as written: with rounded corners, it may not fill its
    // box.
    if (window.getOutline() == null
        || WindowReader.size(window).distance(new Point(width / 1000, height / 1000)) > 1.5e-6) {
      Size size =
          window.getOutline() instanceof SizedOutline shape ? shape.getSize() : window.getSize();
      state(size.getWidth(), width);
      state(size.getHeight(), height);
    }
    single.setSchedule(null);
    single.getIgnoredColumns().clear();
    // An empty node, since a copy has no text.
    copier.values().forEach(copy -> copy.eAdapters().add(new RootNode()));
    var found = new Findings();
    for (EObject original : List.of(check.getWindow(), check)) {
      if (!found.hasErrors()) {
        EObject copy = inFileOf(original, copier.get(original));
        EcoreUtil.<EObject>getAllContents(List.of(copy))
            .forEachRemaining(element -> validators.forEach(one -> one.validate(element, found)));
      }
    }
    return found.list();
  }

  /** The link goes one way: the copy finds names and data files, and the file does not hold it. */
  private static EObject inFileOf(EObject original, EObject copy) {
    var inner = (InternalEObject) original;
    ((InternalEObject) copy)
        .eBasicSetContainer(inner.eInternalContainer(), inner.eContainerFeatureID(), null);
    return copy;
  }

  private static void state(Quantity side, double millimetres) {
    side.setNumber(millimetres);
    side.setUnit("mm");
  }
}
