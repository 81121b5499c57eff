package org.panetherm.report;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.analysis.plugin.ExtensionPoint;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.analysis.registry.PluginText;
import org.panetherm.report.format.GuardedFormat;
import org.panetherm.text.Text;

/** The extension point {@code org.panetherm.report.formats}. */
public final class Formats {
  public static final ExtensionPoint<ResultFormat> POINT =
      new ExtensionPoint<>(
          "org.panetherm.report.formats",
          PluginText.FORMAT.of(),
          ResultFormat.class,
          ResultFormat::name);

  private Formats() {}

  /**
   * The usable formats, the built-in ones first. When one from a plugin fails, it writes nothing
   * and throws a {@code CalculationException} that names the plugin.
   */
  public static List<ResultFormat> of(Extensions extensions) {
    List<ResultFormat> formats = new ArrayList<>();
    for (Extension<ResultFormat> extension : extensions.of(POINT)) {
      if (extension.origin().isBuiltIn()) {
        formats.add(extension.value());
      } else if (extension.name().matches("[a-z][a-z0-9-]*")) {
        formats.add(new GuardedFormat(extension));
      } else {
        Text fault = PluginText.INVALID_FORMAT_NAME.of();
        extensions.reject(POINT, extension, extension.origin().blameText(extension.text(), fault));
      }
    }
    return List.copyOf(formats);
  }
}
