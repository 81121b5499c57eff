package org.panetherm.analysis.registry;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.panetherm.analysis.plugin.Origin;

/**
 * A plugin and its extensions of Panetherm's points.
 *
 * @param stamp changes whenever its code may have
 */
public record Contributor(Origin origin, String stamp, List<IExtension> extensions) {
  public List<IConfigurationElement> elements(String point) {
    return extensions.stream()
        .filter(extension -> extension.getExtensionPointUniqueIdentifier().equals(point))
        .flatMap(extension -> Arrays.stream(extension.getConfigurationElements()))
        .toList();
  }
}
