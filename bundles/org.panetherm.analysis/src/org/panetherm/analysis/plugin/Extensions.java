package org.panetherm.analysis.plugin;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.panetherm.analysis.registry.Contributor;
import org.panetherm.analysis.registry.PluginText;
import org.panetherm.analysis.registry.Registries;
import org.panetherm.text.Text;

/**
 * What the product and its plugins contribute, from their plugin.xml files, with or without OSGi.
 * Code comes only from the installation and from the folders that the caller names, never from a
 * .glaz file or its folder. Safe for several threads.
 */
public final class Extensions {
  private final List<Contributor> contributors;
  private final Set<Text> problems = new LinkedHashSet<>();
  private final Map<String, List<Extension<?>>> loaded = new HashMap<>();

  private Extensions(ClassLoader product, List<Path> folders) {
    contributors = Registries.read(product, folders, problems::add);
  }

  /**
   * Reads the installed plugins, and the jars in some folders.
   *
   * @param product sees the classes that those jars may use
   */
  public static Extensions load(ClassLoader product, List<Path> folders) {
    return new Extensions(product, folders);
  }

  /**
   * The contributions to a point, the built-in ones first. One that cannot be made, or whose name
   * is taken, is left out and counts among the problems.
   */
  public synchronized <T> List<Extension<T>> of(ExtensionPoint<T> point) {
    return loaded.computeIfAbsent(point.id(), id -> create(point)).stream()
        .map(
            one ->
                new Extension<>(
                    one.nounText(), one.name(), point.type().cast(one.value()), one.origin()))
        .toList();
  }

  private <T> List<Extension<?>> create(ExtensionPoint<T> point) {
    Map<String, Extension<?>> byName = new LinkedHashMap<>();
    for (Contributor contributor : contributors) {
      Origin origin = contributor.origin();
      for (IConfigurationElement element : contributor.elements(point.id())) {
        Text what = Text.spaced(point.nounText(), String.valueOf(element.getAttribute("class")));
        try {
          Object made = element.createExecutableExtension("class");
          if (!point.type().isInstance(made)) {
            problems.add(origin.blameText(what, PluginText.WRONG_TYPE.of(point.type().getName())));
            continue;
          }
          T value = point.type().cast(made);
          String name = point.naming().apply(value);
          if (name == null || name.isBlank() || name.lines().count() > 1) {
            problems.add(origin.blameText(what, PluginText.NO_USABLE_NAME.of()));
          } else if (byName.containsKey(name)) {
            problems.add(
                origin.blameText(
                    PluginText.CONTRIBUTION.of(point.nounText(), name),
                    PluginText.NAME_TAKEN.of(byName.get(name).origin().plugin())));
          } else {
            byName.put(name, new Extension<>(point.nounText(), name, value, origin));
          }
        } catch (CoreException | RuntimeException | Error e) {
          if (origin.isBuiltIn()) {
            throw new IllegalStateException("cannot make the " + what.english(), e);
          }
          problems.add(origin.blameText(what, e));
        }
      }
    }
    return List.copyOf(byName.values());
  }

  /** Leaves out a contribution that has turned out to be unusable. */
  public void reject(ExtensionPoint<?> point, Extension<?> extension, String sentence) {
    reject(point, extension, Text.of(sentence));
  }

  /** The same in any language. */
  public synchronized void reject(ExtensionPoint<?> point, Extension<?> extension, Text sentence) {
    problems.add(sentence);
    loaded.computeIfPresent(
        point.id(),
        (id, all) -> all.stream().filter(one -> !one.name().equals(extension.name())).toList());
  }

  /** Sentences on each jar, and each contribution asked for so far, that could not be loaded. */
  public synchronized List<String> problems() {
    return Text.english(problems);
  }

  /** The same in any language. */
  public synchronized List<Text> problemTexts() {
    return List.copyOf(problems);
  }

  /** Every plugin that contributes something, the built-in ones first. */
  public List<Origin> plugins() {
    return contributors.stream().map(Contributor::origin).toList();
  }

  /** A text that changes with any plugin. */
  public String stamp() {
    return contributors.stream().map(Contributor::stamp).collect(Collectors.joining(","));
  }
}
