package org.panetherm.analysis.registry;

import java.util.List;
import java.util.function.Function;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.panetherm.analysis.plugin.Library;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.surroundings.SurroundingsModel;
import org.panetherm.climate.weather.WeatherReader;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.resistance.ResistanceRule;

/**
 * Hands the registry what the plain Java bundles, which know nothing of Eclipse, have built in. The
 * plugin.xml names each after a colon.
 */
public final class BuiltIn implements IExecutableExtensionFactory, IExecutableExtension {
  private String kind;
  private String name;

  private record Shipped(String name, String text) implements Library {}

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    kind = element.getName();
    name = (String) data;
  }

  @Override
  public Object create() {
    return switch (kind) {
      case "method" -> named(StressMethod.builtIn(), StressMethod::name);
      case "rule" -> named(ResistanceRule.builtIn(), ResistanceRule::name);
      case "source" ->
          named(List.of(ClimateSource.THERMOBRUCH, ClearSkyDays.UNSET), ClimateSource::name);
      case "weatherReader" -> named(WeatherReader.builtIn(), WeatherReader::name);
      case "surroundings" -> named(SurroundingsModel.builtIn(), SurroundingsModel::name);
      case "library" -> new Shipped(name, LibraryFile.resource(name).text());
      default -> throw new IllegalArgumentException(kind);
    };
  }

  private <T> T named(List<T> all, Function<T, String> naming) {
    return all.stream().filter(one -> naming.apply(one).equals(name)).findFirst().orElseThrow();
  }
}
