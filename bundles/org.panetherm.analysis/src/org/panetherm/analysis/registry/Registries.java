package org.panetherm.analysis.registry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.panetherm.analysis.plugin.Origin;
import org.panetherm.text.Text;

/**
 * Finds the plugins. Under OSGi the installed ones are in the platform's registry. Those on a plain
 * class path, and dropped-in jars in either case, go into a registry of our own, so that one jar
 * behaves alike everywhere.
 */
public final class Registries {
  static final String PREFIX = "org.panetherm.";
  private static final List<String> BUILT_IN =
      List.of("org.panetherm.analysis", "org.panetherm.report");

  private Registries() {}

  /**
   * The built-in plugins first, then the installed ones, then those of each folder by file name.
   */
  public static List<Contributor> read(
      ClassLoader product, List<Path> folders, Consumer<Text> problems) {
    List<Contributor> found = new ArrayList<>();
    IExtensionRegistry platform = RegistryFactory.getRegistry();
    var plain = new PlainRegistry();
    try {
      if (platform != null) {
        found.addAll(installed(platform));
      } else {
        for (URL xml : Collections.list(product.getResources("plugin.xml"))) {
          plain.add(xml, product, Optional.empty(), found, problems);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (found.stream().noneMatch(one -> one.origin().plugin().equals(BUILT_IN.get(0)))) {
      throw new IllegalStateException(
          "the plugin.xml or the manifest of "
              + BUILT_IN.get(0)
              + " is missing; keep its jar as it is");
    }
    found.sort(
        Comparator.comparing((Contributor one) -> !one.origin().isBuiltIn())
            .thenComparing(one -> one.origin().plugin()));
    for (Path folder :
        folders.stream().map(path -> path.toAbsolutePath().normalize()).distinct().toList()) {
      try {
        new JarFolder(folder, problems).register(product, plain, found);
      } catch (IOException | UncheckedIOException e) {
        problems.accept(PluginText.UNREADABLE_FOLDER.of(folder));
      }
    }
    reportUnknownPoints(
        found,
        point ->
            platform == null ? plain.declares(point) : platform.getExtensionPoint(point) != null,
        problems);
    return found;
  }

  static boolean isBuiltIn(String plugin) {
    return BUILT_IN.contains(plugin);
  }

  private static List<Contributor> installed(IExtensionRegistry platform) {
    List<Contributor> found = new ArrayList<>();
    for (Bundle bundle :
        FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext().getBundles()) {
      String name = String.valueOf(bundle.getSymbolicName());
      List<IExtension> own =
          Arrays.stream(platform.getExtensions(name))
              .filter(extension -> extension.getExtensionPointUniqueIdentifier().startsWith(PREFIX))
              .toList();
      if (!own.isEmpty()) {
        found.add(
            new Contributor(
                new Origin(
                    name,
                    bundle.getVersion().toString(),
                    PluginText.INSTALLED_BUNDLE.of(),
                    isBuiltIn(name)),
                name + bundle.getVersion(),
                own));
      }
    }
    return found;
  }

  /** A misspelt point would otherwise lose its contributions in silence. */
  private static void reportUnknownPoints(
      List<Contributor> found, Predicate<String> isDeclared, Consumer<Text> problems) {
    List<String> present = found.stream().map(one -> one.origin().plugin()).toList();
    for (Contributor contributor : found) {
      for (IExtension extension : contributor.extensions()) {
        String point = extension.getExtensionPointUniqueIdentifier();
        // An application may use the analysis without the reports.
        boolean ownerIsAbsent =
            BUILT_IN.stream()
                .anyMatch(owner -> point.startsWith(owner) && !present.contains(owner));
        if (point.startsWith(PREFIX) && !isDeclared.test(point) && !ownerIsAbsent) {
          problems.accept(
              contributor
                  .origin()
                  .blameText(Text.of("plugin.xml"), PluginText.UNKNOWN_POINT.of(point)));
        }
      }
    }
  }
}
