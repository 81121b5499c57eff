package org.panetherm.dsl.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.panetherm.dsl.GlazResource;
import org.panetherm.model.assembly.Definition;

/**
 * What a file sees: its own definitions, those of the files that it imports itself, and the
 * library's, in that order. Each kind of definition has names of its own.
 */
public final class Names {
  private final Sources sources;
  private final Map<GlazResource, Map<String, List<Definition>>> indexes = new HashMap<>();
  private final Map<GlazResource, List<List<GlazResource>>> levels = new HashMap<>();

  Names(Sources sources) {
    this.sources = sources;
  }

  /** Returns the definitions that a name means in a file: one, unless it is unknown or doubled. */
  public List<Definition> lookUp(GlazResource file, EClass kind, String name) {
    for (List<GlazResource> level : levels(file)) {
      List<Definition> found = lookUp(level, kind, name);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return lookUp(sources.libraryWith(name), kind, name);
  }

  /**
   * Tells whether the name may mean a definition that an error keeps from being read. One further
   * down, such as the library's, must not stand in for it.
   */
  public boolean isInDoubt(GlazResource file, EClass kind, String name) {
    if (!lookUp(List.of(file), kind, name).isEmpty()) {
      return false;
    }
    if (file.structure().hasLost(name)) {
      return true;
    }
    List<GlazResource> imports = levels(file).get(1);
    return lookUp(imports, kind, name).isEmpty()
        && (sources.lacksImport(file)
            || imports.stream().anyMatch(imported -> imported.structure().hasLost(name)));
  }

  /** Returns the definitions of a kind that a file can name. */
  public List<Definition> visible(GlazResource file, EClass kind) {
    Map<String, Definition> byName = new LinkedHashMap<>();
    List<List<GlazResource>> all = new ArrayList<>(levels(file));
    all.add(sources.library());
    for (List<GlazResource> level : all) {
      for (GlazResource resource : level) {
        for (Definition definition : resource.model().getDefinitions()) {
          if (kind.isInstance(definition)) {
            byName.putIfAbsent(definition.getName(), definition);
          }
        }
      }
    }
    return List.copyOf(byName.values());
  }

  /** Tells whether the library has such a definition. */
  public boolean isBuiltIn(EClass kind, String name) {
    return !lookUp(sources.libraryWith(name), kind, name).isEmpty();
  }

  /** Returns a default from the library, whatever a file defines under that name. */
  public <T extends Definition> T builtIn(Class<T> kind, String name) {
    return sources.libraryWith(name).stream()
        .flatMap(file -> named(file, name).stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst()
        .orElseThrow();
  }

  private List<Definition> lookUp(List<GlazResource> files, EClass kind, String name) {
    List<Definition> found = new ArrayList<>();
    for (GlazResource file : files) {
      named(file, name).stream().filter(kind::isInstance).forEach(found::add);
    }
    return found;
  }

  private List<Definition> named(GlazResource file, String name) {
    return indexes.computeIfAbsent(file, Names::index).getOrDefault(name, List.of());
  }

  private static Map<String, List<Definition>> index(GlazResource file) {
    return file.model().getDefinitions().stream()
        .collect(Collectors.groupingBy(Definition::getName));
  }

  /** The file, then its imports. The library comes after both. */
  private List<List<GlazResource>> levels(GlazResource file) {
    return levels.computeIfAbsent(file, key -> List.of(List.of(file), sources.imports(file)));
  }
}
