package org.panetherm.ide.completion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.climate.DesignDay;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.spec.PropertySpec;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.dsl.syntax.Expected;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.dsl.units.Kind;
import org.panetherm.ide.HoverText;
import org.panetherm.ide.Source;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Resistance;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.resistance.ResistanceRule;
import org.panetherm.stress.shadow.Shadow.Shape;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/**
 * The names and units that the grammar leaves open, as the library and the catalogue supply them.
 */
public record Vocabulary(Source source, Catalogue catalogue) {
  /** A name, how it is written, a few words to stand beside it, and sentences on it. */
  public record Word(String name, String written, Text detail, Text help) {
    static Word plain(String name, Object detail) {
      return new Word(name, name, Text.of(detail), Text.EMPTY);
    }

    /** A name from the catalogue, which may need quotation marks. */
    static Word listed(String name, HoverText detail, Text help) {
      return new Word(name, ValueConverters.written(name), detail.of(), help);
    }
  }

  /** A kind of quantity that may stand in a place, and the values that it may have there. */
  public record Measure(Kind kind, DoublePredicate range) {
    public boolean allows(double number, String unit) {
      return kind.accepts(unit) && range.test(kind.of(number, unit));
    }
  }

  /** Returns the names for a role in the block of a statement, which is null for the file. */
  public List<Word> names(Expected role, Statement holder) {
    if (role.refersTo().isPresent()) {
      return definitions(role.refersTo().get());
    }
    if (role.isPartOf(Literals.FACTOR__NAME)) {
      return rule(holder).stream()
          .flatMap(rule -> rule.factors().stream())
          .map(
              factor ->
                  new Word(factor.name(), factor.name(), factor.rangeText(), factor.meaningText()))
          .toList();
    }
    if (role.isPartOf(Literals.RESISTANCE__FORMULA)) {
      return catalogue.rules().stream()
          .map(rule -> Word.listed(rule.name(), HoverText.FORMULA, rule.sourceText()))
          .toList();
    }
    if (role.isPartOf(Literals.CHECK__METHODS)) {
      boolean ofModule = holder.child("module").isPresent();
      return catalogue.methods().stream()
          .filter(method -> !ofModule || method.suitsModules())
          .map(
              method ->
                  Word.plain(
                      method.name(),
                      method.dimension() == 0 ? HoverText.FOR_COMPARISON : HoverText.METHOD))
          .toList();
    }
    if (role.isPartOf(Literals.SITE__DESIGN_DAYS)) {
      return catalogue.climateSources().stream()
          .map(source -> Word.listed(source.name(), HoverText.CLIMATE_SOURCE, Text.EMPTY))
          .toList();
    }
    if (role.isPartOf(Literals.SURROUNDINGS__MODEL)) {
      return catalogue.surroundings().stream()
          .map(
              model ->
                  Word.listed(
                      model.name(),
                      HoverText.SURROUNDINGS,
                      Series.Kind.SPACED.of(model.assumptionTexts())))
          .toList();
    }
    if (role.isPartOf(Literals.FACING__NAME)) {
      return orAll(
          org.panetherm.climate.Facing.EIGHT.stream()
              .map(facing -> Word.plain(facing.label(), HoverText.AZIMUTH.of(facing.azimuth()))));
    }
    if (role.isPartOf(Literals.CHECK__SITUATIONS)) {
      return orAll(
          Arrays.stream(DesignDay.values())
              .map(day -> Word.plain(day.label(), HoverText.DESIGN_DAY)));
    }
    if (role.isPartOf(Literals.SHADOW__SHAPE)) {
      return Stream.concat(
              Arrays.stream(Shape.values())
                  .filter(shape -> shape != Shape.POLYGON)
                  .map(
                      shape ->
                          Word.plain(
                              shape.label(),
                              shape.hasDepth() ? HoverText.SHADOW_WITH_DEPTH : HoverText.SHADOW)),
              Stream.of(Word.plain("cast", HoverText.CAST)))
          .toList();
    }
    return List.of();
  }

  public List<Word> definitions(EClass kind) {
    return source.names().visible(source.file(), kind).stream()
        .map(
            definition -> {
              GlazResource home = GlazResource.of(definition);
              Object origin =
                  home.isLibrary() ? HoverText.LIBRARY : home.path().getFileName().toString();
              return new Word(
                  definition.getName(),
                  source.spell(kind, definition.getName()),
                  Text.of(List.of(Words.keyword(kind), origin)),
                  origin(definition).orElse(Text.EMPTY));
            })
        .toList();
  }

  /** Returns a sentence on where a definition's figures come from. */
  public Optional<Text> origin(Definition definition) {
    return Optional.ofNullable(definition.getSource())
        .map(Text::of)
        .or(() -> formula(definition).map(ResistanceRule::sourceText))
        .map(text -> sentence(HoverText.SOURCE.of(text)));
  }

  /** Ends the words of a user or a plugin with a full stop, unless they have one. */
  public static Text sentence(Text words) {
    return words.english().endsWith(".") ? words : HoverText.SENTENCE.of(words);
  }

  /** Returns the property of a number with this role, if it has a fixed kind. */
  public static Optional<PropertySpec> quantity(Expected role) {
    return role.property()
        .flatMap(found -> PropertySpecs.find(found.owner(), found.feature()))
        .filter(spec -> spec.kind() != null);
  }

  /** Returns the rule whose factors stand in the block of a rule, or of a check's use of one. */
  public Optional<ResistanceRule> rule(Statement holder) {
    if (holder.parent() == null) {
      return holder.child("formula").flatMap(Statement::name).flatMap(catalogue::rule);
    }
    return holder
        .name()
        .flatMap(
            name ->
                source.names().lookUp(source.file(), Literals.RESISTANCE, name).stream()
                    .findFirst())
        .flatMap(this::formula);
  }

  public Optional<Factor> factor(Statement statement) {
    return statement.terms().get(0).plays(role -> role.isPartOf(Literals.FACTOR__NAME))
        ? rule(statement.parent()).flatMap(rule -> rule.factor(statement.phrase()))
        : Optional.empty();
  }

  /** Returns what a number with a role may measure. */
  public List<Measure> measures(Term number) {
    if (number.role().isPartOf(Literals.ALLOWABLE__LIMIT)) {
      return List.of(
          new Measure(Kind.STRESS, value -> value >= 1e6 && value <= 1e9),
          new Measure(Kind.TEMPERATURE_DIFFERENCE, value -> value >= 1 && value <= 1000));
    }
    return factor(number.statement())
        .map(factor -> new Measure(kind(factor), factor::allows))
        .or(
            () ->
                quantity(number.role())
                    .map(
                        property ->
                            new Measure(
                                property.kind(),
                                value -> property.range().contains(property.kind(), value))))
        .stream()
        .toList();
  }

  private Optional<ResistanceRule> formula(Definition definition) {
    return definition instanceof Resistance rule && rule.getFormula() != null
        ? catalogue.rule(rule.getFormula().getName())
        : Optional.empty();
  }

  private static Kind kind(Factor factor) {
    return switch (factor.kind()) {
      case NUMBER -> Kind.NUMBER;
      case STRESS -> Kind.STRESS;
      case TIME -> Kind.DURATION;
    };
  }

  private static List<Word> orAll(Stream<Word> words) {
    return Stream.concat(words, Stream.of(Word.plain("all", HoverText.ALL))).toList();
  }
}
