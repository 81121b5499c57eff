package org.panetherm.report.internal;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.panetherm.report.ResultFormat;

/** Hands the registry the format that the plugin.xml names after a colon. */
public final class BuiltInFormat implements IExecutableExtensionFactory, IExecutableExtension {
  private Object name;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    name = data;
  }

  @Override
  public Object create() {
    return ResultFormat.builtIn().stream()
        .filter(format -> format.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
