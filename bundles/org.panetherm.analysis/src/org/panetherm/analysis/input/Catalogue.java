package org.panetherm.analysis.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.panetherm.analysis.exposure.WeatherFiles;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.analysis.plugin.ExtensionPoint;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.analysis.plugin.Points;
import org.panetherm.analysis.plugin.SpectrumReader;
import org.panetherm.analysis.registry.GuardedMethod;
import org.panetherm.analysis.registry.GuardedReader;
import org.panetherm.analysis.registry.GuardedRule;
import org.panetherm.analysis.registry.GuardedSource;
import org.panetherm.analysis.registry.GuardedSpectrumReader;
import org.panetherm.analysis.registry.GuardedSurroundings;
import org.panetherm.analysis.registry.GuardedValidator;
import org.panetherm.analysis.registry.Libraries;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.surroundings.SurroundingsModel;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.resistance.ResistanceRule;
import org.panetherm.text.Text;

/** What a file can call by name although the grammar does not know it. Immutable. */
public final class Catalogue {
  private final Extensions extensions;
  private final List<StressMethod> methods;
  private final List<ResistanceRule> rules;
  private final List<ClimateSource> climateSources;
  private final List<SurroundingsModel> surroundings;
  private final WeatherFiles weatherFiles;
  private final List<Validator> validators;
  private final List<SpectrumReader> spectrumReaders;
  private final List<LibraryFile> library = new ArrayList<>();
  private final List<Text> problems;

  /** Takes what is usable of the contributions. */
  public Catalogue(Extensions extensions) {
    this.extensions = extensions;
    methods = guarded(Points.METHODS, GuardedMethod::of);
    rules = guarded(Points.RULES, GuardedRule::of);
    climateSources = guarded(Points.CLIMATE_SOURCES, GuardedSource::new);
    surroundings = guarded(Points.SURROUNDINGS, GuardedSurroundings::of);
    weatherFiles = new WeatherFiles(guarded(Points.WEATHER_READERS, GuardedReader::new));
    validators = usable(Points.VALIDATORS, GuardedValidator::new);
    spectrumReaders =
        guarded(Points.SPECTRUM_READERS, GuardedSpectrumReader::new).stream()
            .sorted(Comparator.comparing(reader -> !(reader instanceof GuardedSpectrumReader)))
            .toList();
    library.add(Libraries.ofRules(rules));
    usable(Points.LIBRARIES, extension -> library.add(Libraries.read(extension, library)));
    problems = extensions.problemTexts();
  }

  /** With the plugins on the class path, and no dropped-in ones. */
  public static Catalogue builtIn() {
    return Installed.CATALOGUE;
  }

  /** Read once, when it is first asked for. */
  private static final class Installed {
    static final Catalogue CATALOGUE =
        new Catalogue(Extensions.load(Catalogue.class.getClassLoader(), List.of()));
  }

  private <T, R> List<R> usable(ExtensionPoint<T> point, Function<Extension<T>, R> guard) {
    List<R> usable = new ArrayList<>();
    for (Extension<T> extension : extensions.of(point)) {
      try {
        usable.add(guard.apply(extension));
      } catch (CalculationException e) {
        extensions.reject(point, extension, e.text());
      }
    }
    return List.copyOf(usable);
  }

  /** Leaves what is built in as it is. */
  private <T> List<T> guarded(ExtensionPoint<T> point, Function<Extension<T>, T> guard) {
    return usable(point, one -> one.origin().isBuiltIn() ? one.value() : guard.apply(one));
  }

  public Extensions extensions() {
    return extensions;
  }

  public List<StressMethod> methods() {
    return methods;
  }

  public List<ClimateSource> climateSources() {
    return climateSources;
  }

  public List<SurroundingsModel> surroundings() {
    return surroundings;
  }

  public WeatherFiles weatherFiles() {
    return weatherFiles;
  }

  public List<ResistanceRule> rules() {
    return rules;
  }

  /** Those that a check without a rule is compared by. */
  public List<ResistanceRule> builtInRules() {
    return rules.stream().filter(rule -> !(rule instanceof GuardedRule)).toList();
  }

  /** In the order in which they are asked: the plugins' first. */
  public List<SpectrumReader> spectrumReaders() {
    return spectrumReaders;
  }

  /** The plugins' validators. */
  public List<Validator> validators() {
    return validators;
  }

  /** Sentences on what could not be loaded. */
  public List<Text> problemTexts() {
    return problems;
  }

  /** The same in English. */
  public List<String> problems() {
    return Text.english(problems);
  }

  public Optional<StressMethod> method(String name) {
    return methods.stream().filter(method -> method.name().equals(name)).findFirst();
  }

  public Optional<ResistanceRule> rule(String name) {
    return rules.stream().filter(rule -> rule.name().equals(name)).findFirst();
  }

  /** The libraries, and a file that gives each rule a definition to refer to. */
  public List<LibraryFile> library() {
    return List.copyOf(library);
  }
}
