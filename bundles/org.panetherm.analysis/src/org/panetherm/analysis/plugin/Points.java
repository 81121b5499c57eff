package org.panetherm.analysis.plugin;

import java.util.List;
import org.panetherm.analysis.registry.PluginText;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.surroundings.SurroundingsModel;
import org.panetherm.climate.weather.WeatherReader;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.resistance.ResistanceRule;

/**
 * The extension points of the analysis. The folder {@code schema} of this bundle describes each.
 */
public final class Points {
  private static final String PREFIX = "org.panetherm.analysis.";

  public static final ExtensionPoint<StressMethod> METHODS =
      new ExtensionPoint<>(
          PREFIX + "methods", PluginText.METHOD.of(), StressMethod.class, StressMethod::name);
  public static final ExtensionPoint<ResistanceRule> RULES =
      new ExtensionPoint<>(
          PREFIX + "resistanceRules",
          PluginText.RESISTANCE_RULE.of(),
          ResistanceRule.class,
          ResistanceRule::name);
  public static final ExtensionPoint<ClimateSource> CLIMATE_SOURCES =
      new ExtensionPoint<>(
          PREFIX + "climateSources",
          PluginText.CLIMATE_SOURCE.of(),
          ClimateSource.class,
          ClimateSource::name);
  public static final ExtensionPoint<WeatherReader> WEATHER_READERS =
      new ExtensionPoint<>(
          PREFIX + "weatherReaders",
          PluginText.WEATHER_READER.of(),
          WeatherReader.class,
          WeatherReader::name);
  public static final ExtensionPoint<SurroundingsModel> SURROUNDINGS =
      new ExtensionPoint<>(
          PREFIX + "surroundings",
          PluginText.SURROUNDINGS_MODEL.of(),
          SurroundingsModel.class,
          SurroundingsModel::name);
  public static final ExtensionPoint<AssemblyValidator> VALIDATORS =
      new ExtensionPoint<>(
          PREFIX + "validators",
          PluginText.VALIDATOR.of(),
          AssemblyValidator.class,
          AssemblyValidator::name);
  public static final ExtensionPoint<Library> LIBRARIES =
      new ExtensionPoint<>(
          PREFIX + "libraries", PluginText.LIBRARY.of(), Library.class, Library::name);

  public static final ExtensionPoint<SpectrumReader> SPECTRUM_READERS =
      new ExtensionPoint<>(
          PREFIX + "spectrumReaders",
          PluginText.SPECTRUM_READER.of(),
          SpectrumReader.class,
          SpectrumReader::name);

  /** All of them. */
  public static final List<ExtensionPoint<?>> ALL =
      List.of(
          METHODS,
          RULES,
          CLIMATE_SOURCES,
          WEATHER_READERS,
          SURROUNDINGS,
          VALIDATORS,
          LIBRARIES,
          SPECTRUM_READERS);

  private Points() {}
}
