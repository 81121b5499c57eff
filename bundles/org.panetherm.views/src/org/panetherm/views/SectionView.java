package org.panetherm.views;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Window;
import org.panetherm.report.drawing.Drawings;

/** The section to scale. It needs no results. */
public final class SectionView extends DrawingView {
  @Override
  void show(Scene scene) {
    Optional<Definition> subject = scene.check().map(SectionView::drawn).or(scene::definition);
    if (subject.isEmpty()) {
      advise("Put the caret in a glazing, a window or a module to see its section.");
      return;
    }
    Definition shown = subject.get();
    String part = scene.part();
    var twin = new Twin(shown);
    String caption =
        Objects.toString(shown.getName(), "Unnamed")
            + ": section to scale"
            + (pane(shown, part).isPresent() ? ", " + part + " marked" : "");
    draw(
        scene,
        new Picture(
            caption,
            false,
            shown,
            (width, height) ->
                Drawings.section(twin.get(), pane(twin.get(), part), width, height)));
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

  private static Optional<EObject> pane(EObject definition, String label) {
    return glassOwner(definition).stream()
        .flatMap(owner -> owner.eContents().stream())
        .filter(layer -> Caret.partOf(layer).filter(part -> part.label().equals(label)).isPresent())
        .findFirst();
  }

  private static Optional<EObject> glassOwner(EObject definition) {
    if (definition instanceof Check check) {
      return glassOwner(check.getModule() == null ? check.getWindow() : check.getModule());
    }
    return Optional.ofNullable(
        definition instanceof Window window ? window.getGlazing() : definition);
  }
}
