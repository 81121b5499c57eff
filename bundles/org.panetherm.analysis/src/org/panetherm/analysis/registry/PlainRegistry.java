package org.panetherm.analysis.registry;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.panetherm.analysis.plugin.Origin;
import org.panetherm.text.ExplainedIoException;
import org.panetherm.text.Text;

/** Equinox's extension registry without OSGi. */
final class PlainRegistry extends RegistryStrategy {
  private final Map<String, ClassLoader> loaders = new ConcurrentHashMap<>();
  private final IExtensionRegistry registry;

  PlainRegistry() {
    super(null, null);
    registry = RegistryFactory.createRegistry(this, null, null);
  }

  boolean declares(String point) {
    return registry.getExtensionPoint(point) != null;
  }

  /**
   * Adds the plugin of a plugin.xml to those found, if it names any of Panetherm's points.
   *
   * @param jarStamp changes with a dropped-in jar; empty for a plugin on the class path
   */
  void add(
      URL xml,
      ClassLoader loader,
      Optional<String> jarStamp,
      List<Contributor> found,
      Consumer<Text> problems) {
    Path place = place(xml);
    boolean installed = jarStamp.isEmpty();
    try (InputStream in = open(xml)) {
      byte[] content = in.readAllBytes();
      String text = new String(content, StandardCharsets.ISO_8859_1);
      if (installed && !text.matches("(?s).*point\\s*=\\s*.org\\.panetherm\\..*")) {
        return;
      }
      Attributes headers = headers(xml);
      String name = headers.getValue("Bundle-SymbolicName").split(";")[0].strip();
      if (found.stream().anyMatch(known -> known.origin().plugin().equals(name))) {
        problems.accept(PluginText.LOADED_ALREADY.of(name, place));
        return;
      }
      loaders.put(name, loader);
      var contributor = ContributorFactorySimple.createContributor(name);
      if (text.contains("<!DOCTYPE")
          || !registry.addContribution(
              new ByteArrayInputStream(content), contributor, false, name, null, null)) {
        throw new ExplainedIoException(PluginText.MALFORMED_XML.of());
      }
      String version = Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0");
      List<IExtension> extensions = List.of(registry.getExtensions(contributor));
      String stamp = name + version + jarStamp.orElse("");
      found.add(
          new Contributor(
              new Origin(name, version, place.toString(), installed && Registries.isBuiltIn(name)),
              stamp,
              extensions));
    } catch (IOException e) {
      problems.accept(PluginText.LEFT_OUT.of(place, e));
    }
  }

  private static Attributes headers(URL xml) throws IOException {
    try (InputStream in = open(new URL(xml, JarFile.MANIFEST_NAME))) {
      Attributes headers = new Manifest(in).getMainAttributes();
      if (headers.getValue("Bundle-SymbolicName") == null) {
        throw new ExplainedIoException(PluginText.SYMBOLIC_NAME_MISSING.of());
      }
      return headers;
    } catch (FileNotFoundException e) {
      throw new ExplainedIoException(PluginText.MANIFEST_MISSING.of(), e);
    }
  }

  /** A cached connection would keep showing a jar that has been replaced. */
  private static InputStream open(URL url) throws IOException {
    var connection = url.openConnection();
    connection.setUseCaches(false);
    return connection.getInputStream();
  }

  private static Path place(URL xml) {
    String holder = xml.toString().replaceFirst("^jar:", "").replaceFirst("!?/plugin\\.xml$", "");
    try {
      return Path.of(URI.create(holder));
    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
      return Path.of(holder.replaceAll("[^\\w./-]", "_"));
    }
  }

  @Override
  public Object createExecutableExtension(
      RegistryContributor contributor, String className, String overridden) throws CoreException {
    try {
      return loaders.get(contributor.getName()).loadClass(className).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new CoreException(new Status(IStatus.ERROR, contributor.getName(), className, e));
    }
  }

  /** Failures are reported by those who meet them, in the user's words. */
  @Override
  public void log(IStatus status) {
    // nothing to add
  }

  /** Nobody listens, so no thread is needed. */
  @Override
  public void scheduleChangeEvent(Object[] listeners, Map<String, ?> deltas, Object changed) {
    // nothing to tell
  }
}
