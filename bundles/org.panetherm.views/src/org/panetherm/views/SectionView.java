package org.panetherm.views;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.analysis.Annotations;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Window;
import org.panetherm.model.results.Geometry;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.text.Text;

/** The section to scale. While a definition has no results, it is read for its geometry. */
public final class SectionView extends DrawingView {
  @Override
  void show(Scene scene) {
    Optional<Definition> subject = scene.check().map(SectionView::drawn).or(scene::definition);
    if (subject.isEmpty()) {
      advise(ViewText.NO_DEFINITION.of());
      return;
    }
    Definition shown = subject.get();
    ResultPart part = hasGlass(shown, scene.part()) ? scene.part() : ResultPart.WHOLE;
    Object name = shown.getName() == null ? ViewText.UNNAMED : shown.getName();
    Text caption =
        part.equals(ResultPart.WHOLE)
            ? ViewText.SECTION.of(name)
            : ViewText.MARKED_SECTION.of(name, part.text());
    draw(scene, new Picture(caption, false, shown, sketch(shown, part)));
  }

  private static Picture.Sketch sketch(Definition shown, ResultPart part) {
    Optional<Geometry> calculated =
        Annotations.subjectOf(shown).map(SubjectResult::getGeometry).map(EcoreUtil::copy);
    if (calculated.isPresent()) {
      return (width, height) -> Drawings.section(calculated.get(), part, width, height, LANGUAGE);
    }
    var twin = new ReparsedElement(shown);
    return (width, height) ->
        Drawings.section((Definition) twin.get(), part, width, height, LANGUAGE);
  }

  /** A position with a glazing of its own must not be shown with that of the window. */
  private static Definition drawn(ShownCheck check) {
    return check
        .calculatedGlazing()
        .filter(
            glazing ->
                check.element().getSchedule() != null && glazing != check.glazing().orElse(null))
        .<Definition>map(glazing -> glazing)
        .orElse(check.element());
  }

  private static boolean hasGlass(EObject definition, ResultPart part) {
    return glassOwner(definition).stream()
        .flatMap(owner -> owner.eContents().stream())
        .anyMatch(layer -> Caret.partOf(layer).equals(Optional.of(part)));
  }

  private static Optional<EObject> glassOwner(EObject definition) {
    if (definition instanceof Check check) {
      return glassOwner(check.getModule() == null ? check.getWindow() : check.getModule());
    }
    return Optional.ofNullable(
        definition instanceof Window window ? window.getGlazing() : definition);
  }
}
