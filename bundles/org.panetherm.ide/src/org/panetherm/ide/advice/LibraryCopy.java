package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.dsl.validation.Place;
import org.panetherm.ide.Edit;
import org.panetherm.ide.Rewrite;
import org.panetherm.ide.Setting;
import org.panetherm.ide.Span;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.Window;
import org.panetherm.text.Text;

/**
 * A definition of the library cannot be edited. It is copied to the end of the file that names it,
 * under a name of its own. A schedule's cells stay as they are, so there the copy keeps the name.
 */
record LibraryCopy(Judged pane, Definition definition) {
  /** The file in which the changed definition will stand. */
  GlazResource home() {
    GlazResource own = GlazResource.of(definition);
    if (!own.isLibrary()) {
      return own;
    }
    return use().map(Place::file).orElse(GlazResource.of(pane.check()));
  }

  /** Why a copy would not serve, if so. */
  Optional<Text> obstacle() {
    GlazResource home = home();
    String name = Words.quoted(definition.getName());
    if (home.isLibrary() || use().isEmpty() && !(definition instanceof Glazing)) {
      return Optional.of(AdviserText.COPY_WITH_USERS.of(name));
    }
    Window window = pane.check().getWindow();
    if (pane.isScheduled()
        && window.getGlazing() == definition
        && GlazResource.of(window) != home) {
      return Optional.of(AdviserText.COPY_FOR_SCHEDULE.of(name));
    }
    List<EObject> elements = new ArrayList<>(List.of(definition));
    definition.eAllContents().forEachRemaining(elements::add);
    return elements.stream()
        .flatMap(element -> element.eCrossReferences().stream())
        .map(Definition.class::cast)
        .filter(
            used ->
                !home.sources().names().lookUp(home, used.eClass(), used.getName()).contains(used))
        .findFirst()
        .map(used -> AdviserText.COPY_HIDDEN.of(name, Words.quoted(used.getName())));
  }

  List<Edit> edits(List<Setting> settings) {
    GlazResource library = GlazResource.of(definition);
    GlazResource home = home();
    List<Setting> all = new ArrayList<>(settings);
    String origin = definition.getSource() == null ? "" : ": " + definition.getSource();
    String source = "Changed from the library's " + definition.getName() + origin;
    all.add(new Setting(definition, "source", '"' + source.replace('"', '\'') + '"'));
    List<Edit> inside = new ArrayList<>(Rewrite.edits(all));
    List<Edit> edits = new ArrayList<>();
    use()
        .ifPresent(
            use -> {
              String name = ValueConverters.written(freeName());
              inside.add(replacement(Place.of(definition, Literals.DEFINITION__NAME), name));
              edits.add(replacement(use, name));
            });
    INode node = NodeModelUtils.getNode(definition);
    String changed = Rewrite.after(library.path(), library.text(), inside);
    int end = node.getEndOffset() + changed.length() - library.text().length();
    String text =
        (home.text().endsWith("\n") ? "\n" : "\n\n")
            + changed.substring(node.getOffset(), end)
            + "\n";
    edits.add(
        replacement(
            new Place(home, home.text().length(), 0),
            text.replaceAll("\r?\n", home.text().contains("\r\n") ? "\r\n" : "\n")));
    return edits;
  }

  private static Edit replacement(Place place, String text) {
    return new Edit(place.file().path(), new Span(place.offset(), place.length()), text);
  }

  private String freeName() {
    GlazResource checked = GlazResource.of(pane.check());
    String first = definition.getName() + "-changed";
    return Stream.iterate(1, number -> number + 1)
        .map(number -> number == 1 ? first : first + "-" + number)
        .filter(
            name ->
                Stream.of(home(), checked)
                    .allMatch(
                        file ->
                            file.sources()
                                .names()
                                .lookUp(file, definition.eClass(), name)
                                .isEmpty()))
        .findFirst()
        .orElseThrow();
  }

  /** The name by which the check reaches the definition, unless a schedule may name it too. */
  private Optional<Place> use() {
    Check check = pane.check();
    if (pane.isScheduled() || definition instanceof Window) {
      return Optional.empty();
    }
    if (definition instanceof SolarModule) {
      return Optional.of(Place.of(check, Literals.CHECK__MODULE));
    }
    return Optional.of(
        check.getMounting() instanceof InsulatingMounting unit
            ? Place.of(unit, Literals.INSULATING_MOUNTING__GLAZING)
            : Place.of(check.getWindow(), Literals.WINDOW__GLAZING));
  }
}
