package org.panetherm.dsl.spec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.Property.Range;
import org.panetherm.dsl.units.Kind;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Message;
import org.panetherm.text.Text;

/**
 * All that the language says of one property. Validation, hovers, completion, the echo of inputs
 * and the language reference read it. Only its {@link SpecTable} changes it, while that is built.
 *
 * <p>Its words stand in the resource bundles under keys that follow from the Ecore model. For
 * {@code Check.shadeShare}, the name is {@code input.shade-share}, which all features of that name
 * share, and the help is {@code property.check.shade-share}.
 */
public final class PropertySpec {
  private static final Pattern QUANTITY = Pattern.compile("(-?[\\d.]+)(?: (.+))?");

  private final EStructuralFeature feature;
  private final String example;
  private final boolean isStatement;
  private EClass owner;
  private String variant = "";
  private String name;
  private Kind kind;
  private Range range;
  private boolean isRequired;
  private EStructuralFeature substitute;
  private String usual;
  private Key absence;
  private boolean isWorded;
  private Object source;
  private boolean hasEcho = true;

  PropertySpec(EStructuralFeature feature, String example, boolean isStatement) {
    this.feature = feature;
    this.example = example;
    this.isStatement = isStatement;
    owner = feature.getEContainingClass();
  }

  /** The class in which it holds, unless a subclass has its own. */
  public EClass owner() {
    return owner;
  }

  public EStructuralFeature feature() {
    return feature;
  }

  /** The property in a message, without an article: "thickness of a pane". */
  public Text name() {
    return name == null ? label() : text("input." + name);
  }

  /** The property where its block is known: "thickness". */
  public Text label() {
    return text("input." + hyphenated(feature));
  }

  /** The property as a user would write it. */
  public String example() {
    return example;
  }

  public boolean isRequired() {
    return isRequired;
  }

  /** Whether the element must have it, and has neither it nor what can take its place. */
  public boolean isMissingIn(EObject element) {
    return isRequired
        && !element.eIsSet(feature)
        && (substitute == null || !element.eIsSet(substitute));
  }

  /** What it measures, or null if it is no quantity of a fixed kind. */
  public Kind kind() {
    return kind;
  }

  /** The values that it accepts, or null with the kind. */
  public Range range() {
    return range;
  }

  /** The lower end of the range, with its unit. */
  public Text least() {
    return Text.spaced(range.least(), range.unit() == null ? "" : range.unit());
  }

  /** The upper end of the range, with its unit. */
  public Text most() {
    return Text.spaced(range.most(), range.unit() == null ? "" : range.unit());
  }

  /**
   * Whether it is a line of a block. If not, it is a part of such a line, as the width is of a
   * size, and that line's help explains it.
   */
  public boolean isStatement() {
    return isStatement;
  }

  /** What a statement means. */
  public Text help() {
    return text(key());
  }

  /** The value that holds without it, as a user would write it, such as "20 %" or "cut". */
  public Optional<String> usual() {
    return Optional.ofNullable(usual);
  }

  /** What holds without it, in words. */
  public Optional<Text> otherwise() {
    Optional<Text> value = usual().map(PropertySpec::value);
    if (isWorded) {
      return Optional.of(new Message(key() + ".default", value.stream().toList()));
    }
    Key words = absence == null && isRequired ? SpecText.REQUIRED : absence;
    return words == null ? value : Optional.of(words.of());
  }

  /** Where the default, or the property itself, comes from. */
  public Optional<Text> source() {
    return Optional.ofNullable(source).map(Text::of);
  }

  /** Whether the echo of inputs lists it by itself: it is one number, word or name. */
  public boolean isEchoed() {
    return hasEcho
        && isStatement
        && !feature.isMany()
        && !(feature instanceof EReference child
            && child.isContainment()
            && child.getEType() != Literals.QUANTITY);
  }

  /** The default of a quantity, converted as by {@link Kind#of}. */
  Optional<Double> usualNumber() {
    return usual()
        .map(QUANTITY::matcher)
        .filter(Matcher::matches)
        .map(written -> kind.of(Double.parseDouble(written.group(1)), written.group(2)));
  }

  /** Holds only in this subclass. */
  PropertySpec in(EClass subclass) {
    owner = subclass;
    return this;
  }

  /** Tells it from others of the same feature, by a last word in the key of its help. */
  PropertySpec as(String word) {
    variant = "." + word;
    return this;
  }

  /** Takes the name {@code input.CODE}, where the feature's own would not do in a message. */
  PropertySpec named(String code) {
    name = code;
    return this;
  }

  /** A range is wide: it catches a wrong unit, not a bad design. */
  PropertySpec range(Kind measured, double least, double most, String unit) {
    kind = measured;
    range = new Range(least, most, unit);
    return this;
  }

  /** A range in the kind's first unit, which for a length is mm. */
  PropertySpec range(Kind measured, double least, double most) {
    return range(measured, least, most, measured.usualUnits().stream().findFirst().orElse(null));
  }

  PropertySpec share() {
    return range(Kind.SHARE, 0, 100);
  }

  PropertySpec required() {
    isRequired = true;
    return this;
  }

  PropertySpec requiredWithout(EStructuralFeature other) {
    substitute = other;
    return required();
  }

  PropertySpec byDefault(String written) {
    usual = written;
    return this;
  }

  PropertySpec byDefault(Key words) {
    absence = words;
    return this;
  }

  /** Its default has words of its own, under the help's key and ".default"; {0} is the value. */
  PropertySpec worded() {
    isWorded = true;
    return this;
  }

  /** Takes the publication as {@link Text#of} does. */
  PropertySpec from(Object publication) {
    source = publication;
    return this;
  }

  /** The echo of inputs has its own code for it, or has no use for it. */
  PropertySpec noEcho() {
    hasEcho = false;
    return this;
  }

  private String key() {
    return "property.%s.%s%s"
        .formatted(hyphenated(feature.getEContainingClass()), hyphenated(feature), variant);
  }

  private static String hyphenated(ENamedElement element) {
    return element.getName().replaceAll("(?<=[a-z])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  private static Text text(String key) {
    return new Message(key, List.of());
  }

  private static Text value(String written) {
    Matcher quantity = QUANTITY.matcher(written);
    return quantity.matches()
        ? Text.spaced(
            new Figure(new BigDecimal(quantity.group(1))),
            written.substring(quantity.end(1)).strip())
        : Text.of(written);
  }
}
