package org.panetherm.analysis.study;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.names.Names;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.DataPath;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Material;

/**
 * The check of a study and all that it needs, gathered from its files into one text that could
 * stand in the study's place. A name means there what it means in the study's file; a definition
 * that this file cannot name gets a new one.
 */
final class Excerpt {
  private record Replacement(Place place, String text) {}

  private final GlazResource home;
  private final Names names;
  private final Map<Definition, String> named = new LinkedHashMap<>();
  private final Deque<Definition> pending = new ArrayDeque<>();
  private final Map<Definition, String> library = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();
  private final String glass;
  private final String interlayer;

  /** The check comes first. All definitions must be free of errors. */
  Excerpt(GlazResource home, Check check, Collection<Definition> further) {
    this.home = home;
    names = home.sources().names();
    nameOf(check);
    further.forEach(this::nameOf);
    glass = nameOf(names.builtIn(Material.class, "Glass"));
    interlayer = nameOf(names.builtIn(Material.class, "PVB"));
    while (!pending.isEmpty()) {
      Definition next = pending.poll();
      if (GlazResource.of(next).isLibrary() && isVisible(next)) {
        library.put(next, copy(next));
      } else {
        text.append(copy(next)).append('\n');
      }
    }
  }

  String text() {
    return text.toString();
  }

  /** The text of a definition that is left in the library. */
  Optional<String> fromLibrary(EClass kind, String name) {
    return library.keySet().stream()
        .filter(definition -> kind.isInstance(definition) && definition.getName().equals(name))
        .findFirst()
        .map(library::get);
  }

  /** The material of a layer that names none, where it is glass or an interlayer. */
  Optional<String> usualMaterial(EClass layer) {
    if (layer == Literals.INTERLAYER) {
      return Optional.of(interlayer);
    }
    return Literals.FINISHED.isSuperTypeOf(layer) ? Optional.of(glass) : Optional.empty();
  }

  private boolean isVisible(Definition definition) {
    return names
        .lookUp(home, definition.eClass(), definition.getName())
        .equals(List.of(definition));
  }

  private String nameOf(Definition definition) {
    if (!named.containsKey(definition)) {
      String name = definition.getName();
      if (!isVisible(definition)) {
        do {
          name += "′";
        } while (named.containsValue(name)
            || !names.lookUp(home, definition.eClass(), name).isEmpty());
      }
      named.put(definition, name);
      pending.add(definition);
    }
    return ValueConverters.written(named.get(definition));
  }

  private String copy(Definition definition) {
    List<Replacement> replacements = new ArrayList<>();
    replacements.add(
        new Replacement(Place.of(definition, Literals.DEFINITION__NAME), nameOf(definition)));
    collect(definition, replacements);
    definition.eAllContents().forEachRemaining(element -> collect(element, replacements));
    replacements.sort(Comparator.comparingInt(replacement -> -replacement.place().offset()));
    INode node = NodeModelUtils.getNode(definition);
    var copy =
        new StringBuilder(
            new Place(GlazResource.of(definition), node.getOffset(), node.getLength()).text());
    for (Replacement replacement : replacements) {
      int start = replacement.place().offset() - node.getOffset();
      copy.replace(start, start + replacement.place().length(), replacement.text());
    }
    return copy.toString();
  }

  private void collect(EObject element, List<Replacement> replacements) {
    if (element instanceof DataPath data && GlazResource.of(data) != home) {
      Path file = GlazResource.of(data).path().resolveSibling(data.getPath().replace('\\', '/'));
      Path folder = home.path().getParent();
      Path path = folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file;
      replacements.add(new Replacement(Place.of(data), "\"" + path + "\""));
    }
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment() && element.eGet(reference) instanceof Definition target) {
        replacements.add(new Replacement(Place.of(element, reference), nameOf(target)));
      }
    }
  }
}
