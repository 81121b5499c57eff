package org.panetherm.analysis.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.Block;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;

/**
 * Follows the words of a study's input through the text of its check, and writes a value there.
 *
 * <p>It knows the grammar and no list of inputs. A word is a property of the block at hand, a value
 * in the block's head, or a property of the definition that the head names. A definition that is
 * built in or used twice is copied first, so that only the named place changes.
 */
final class InputPath {
  /** The values that keep or add a property, and that leave it out. */
  static final String YES = "yes";

  static final String NO = "no";

  private static final String EACH = "each";

  /** The properties that a path may pass over. */
  private static final Set<String> IMPLIED =
      Set.of("window", "module", "glazing", "site", "climate");

  /** A statement, the way there from the check, and how many words of its head name it. */
  private record Spot(List<Integer> address, String trail, int named) {
    Spot child(int index, int words) {
      return new Spot(
          VariantSource.child(address, index), "%s/%04d".formatted(trail, index), words);
    }
  }

  private final Excerpt excerpt;
  private final List<String> path;
  private final List<String> targets = new ArrayList<>();
  private final Set<String> options = new LinkedHashSet<>();
  private int unmatched = Integer.MAX_VALUE;
  private Optional<String> value = Optional.empty();

  InputPath(Excerpt excerpt, List<String> path) {
    this.excerpt = excerpt;
    this.path = path;
  }

  /**
   * Returns the way to each place that the path means. One that lies within another begins with
   * that one's; '#' stands before a value of a head.
   */
  List<String> locate(VariantSource draft) throws Refusal {
    follow(draft);
    return List.copyOf(targets);
  }

  VariantSource write(VariantSource draft, String text) throws Refusal {
    VariantSource written = attempt(draft, text);
    Optional<Text> mistake = written.mistake();
    if (mistake.isPresent()) {
      throw new Refusal(mistake.get());
    }
    return written;
  }

  /** Writes a value, whether or not the grammar allows it there. */
  VariantSource attempt(VariantSource draft, String text) throws Refusal {
    value = Optional.of(text);
    return follow(draft);
  }

  /** After a path has failed, the words that could have stood where its last word does. */
  List<String> lastOptions() {
    return unmatched == 1 ? List.copyOf(options) : List.of();
  }

  private VariantSource follow(VariantSource draft) throws Refusal {
    if (path.isEmpty()) {
      throw new Refusal(VariationText.NO_INPUT.of());
    }
    Optional<VariantSource> found = walk(draft, new Spot(VariantSource.CHECK, "", 1), path);
    if (found.isPresent()) {
      return found.get();
    }
    int known = path.size() - unmatched;
    String rest = String.join(" ", path.subList(known, path.size()));
    Text advice =
        options.isEmpty()
            ? VariationText.WRITE_OVER_OR_FROM.of()
            : Words.nearest(rest, options)
                .map(Words::didYouMean)
                .orElseGet(() -> Words.suggestionText(path.get(known), List.copyOf(options)));
    throw new Refusal(
        known == 0
            ? VariationText.UNKNOWN_INPUT.of(Words.quoted(rest), advice)
            : VariationText.UNKNOWN_INPUT_OF.of(
                Words.quoted(String.join(" ", path.subList(0, known))),
                Words.quoted(rest),
                advice));
  }

  private Optional<VariantSource> walk(VariantSource draft, Spot spot, List<String> words)
      throws Refusal {
    Statement statement = draft.at(spot.address());
    if (words.isEmpty()) {
      targets.add(spot.trail());
      return Optional.of(value.map(text -> rewrite(draft, spot, text)).orElse(draft));
    }
    Optional<Block> block = draft.block(statement);
    Optional<VariantSource> found =
        block.isPresent() ? inBlock(draft, spot, block.get(), words) : Optional.empty();
    if (found.isEmpty()) {
      found = inHead(draft, spot, words);
    }
    if (found.isEmpty()) {
      found = inDefinition(draft, spot, words);
    }
    if (found.isEmpty() && block.isPresent()) {
      found = byName(draft, spot, block.get(), words);
    }
    for (int i = 0; found.isEmpty() && i < statement.children().size(); i++) {
      if (statement.parent() == null && IMPLIED.contains(statement.children().get(i).phrase())) {
        found = inDefinition(draft, spot.child(i, 1), words);
      }
    }
    return found;
  }

  private Optional<VariantSource> inBlock(
      VariantSource draft, Spot spot, Block block, List<String> words) throws Refusal {
    boolean each = words.get(0).equals(EACH) && words.size() > 1;
    List<String> rest = each ? after(words, 1) : words;
    List<String> phrases = block.phrases().stream().filter(one -> !one.equals("source")).toList();
    offer(rest, phrases);
    for (String phrase : phrases) {
      List<String> parts = List.of(phrase.split(" "));
      boolean whole = Collections.indexOfSubList(rest, parts) == 0;
      if (whole || phrase.equals(rest.get(0) + " on")) {
        Optional<VariantSource> found =
            property(draft, spot, block, phrase, after(rest, whole ? parts.size() : 1), each);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<VariantSource> property(
      VariantSource draft,
      Spot holder,
      Block block,
      String phrase,
      List<String> words,
      boolean each)
      throws Refusal {
    Selection chosen = Selection.of(draft.at(holder.address()), block, phrase, words);
    List<String> rest = after(words, chosen.words());
    if (chosen.indexes().isEmpty()) {
      return absent(draft, holder, block, chosen.head(), rest);
    }
    if (chosen.indexes().size() > 1 && !each) {
      throw new Refusal(chosen.ambiguity());
    }
    Optional<VariantSource> found = Optional.of(draft);
    // Backwards, because one that is left out moves those behind it.
    for (int i = chosen.indexes().size() - 1; i >= 0 && found.isPresent(); i--) {
      found = walk(found.get(), holder.child(chosen.indexes().get(i), chosen.named()), rest);
    }
    return found;
  }

  /** A property that is left at its default. */
  private Optional<VariantSource> absent(
      VariantSource draft, Spot holder, Block block, String head, List<String> words)
      throws Refusal {
    Statement statement = draft.at(holder.address());
    String trail = holder.trail() + "/" + head;
    if (words.isEmpty()) {
      targets.add(trail);
      return Optional.of(
          value
              .filter(text -> !text.equals(NO))
              .map(text -> draft.add(statement, text.equals(YES) ? head : head + " " + text))
              .orElse(draft));
    }
    Optional<String> material =
        head.equals("material") ? excerpt.usualMaterial(block.owner()) : Optional.empty();
    VariantSource added = draft.add(statement, head + " " + material.orElse("{ }"));
    if (added.mistake().isPresent()) {
      throw new Refusal(VariationText.NOTHING_TO_VARY.of(statement.phrase(), Words.quoted(head)));
    }
    List<Integer> address = VariantSource.child(holder.address(), statement.children().size());
    return walk(added, new Spot(address, trail, 1), words);
  }

  /** A gas of a gap, or a factor of a rule: these begin with a name, not with a keyword. */
  private Optional<VariantSource> byName(
      VariantSource draft, Spot holder, Block block, List<String> words) throws Refusal {
    if (!List.of(Literals.GAP, Literals.RESISTANCE, Literals.RESISTANCE_USE).contains(block.owner())
        || !Character.isLetter(words.get(0).charAt(0))) {
      return Optional.empty();
    }
    return property(draft, holder, block, words.get(0), after(words, 1), false);
  }

  private Optional<VariantSource> inHead(VariantSource draft, Spot spot, List<String> words)
      throws Refusal {
    Statement statement = draft.at(spot.address());
    List<String> names = HeadValues.names(draft, statement);
    offer(words, names);
    String name = words.get(0);
    if (words.size() > 1 || !names.contains(name)) {
      return Optional.empty();
    }
    if (statement.head().stream().anyMatch(term -> term.lexeme().is(","))) {
      throw new Refusal(VariationText.SEVERAL_LISTED.of(Words.quoted(statement.phrase())));
    }
    targets.add(spot.trail() + "#" + name);
    return Optional.of(
        value.map(text -> HeadValues.write(draft, statement, name, text)).orElse(draft));
  }

  private Optional<VariantSource> inDefinition(VariantSource draft, Spot spot, List<String> words)
      throws Refusal {
    Optional<Term> found =
        draft.at(spot.address()).head().stream()
            .filter(term -> VariantSource.refersTo(term).isPresent())
            .findFirst();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Term reference = found.get();
    EClass kind = VariantSource.refersTo(reference).orElseThrow();
    String name = reference.name();
    OptionalInt own = draft.find(kind, name);
    String trail = spot.trail() + "/>";
    if (own.isPresent()
        && draft.references().stream()
                .filter(
                    term -> term.name().equals(name) && VariantSource.refersTo(term).get() == kind)
                .count()
            == 1) {
      return walk(draft, new Spot(List.of(own.getAsInt()), trail, 1), words);
    }
    String text =
        own.isPresent()
            ? draft.textOf(draft.at(List.of(own.getAsInt())))
            : excerpt
                .fromLibrary(kind, name)
                .orElseThrow(
                    () ->
                        new Refusal(
                            VariationText.UNDEFINED.of(Words.keyword(kind), Words.quoted(name))));
    String fresh = name + ", varied";
    while (draft.find(kind, fresh).isPresent()) {
      fresh += "′";
    }
    String written = ValueConverters.written(fresh);
    List<Integer> address = List.of(draft.definitionCount());
    VariantSource copied = draft.replace(reference.start(), reference.end(), written).append(text);
    Term old = copied.at(address).terms().get(1);
    return walk(
        copied.replace(old.start(), old.end(), written), new Spot(address, trail, 1), words);
  }

  /** Puts a value behind the words that name a statement. Its block stays, if the value has one. */
  private static VariantSource rewrite(VariantSource draft, Spot spot, String text) {
    Statement statement = draft.at(spot.address());
    if (text.equals(YES)) {
      return draft;
    }
    if (text.equals(NO)) {
      return draft.replace(statement.start(), statement.end(), "");
    }
    int start = statement.head().get(spot.named() - 1).end();
    VariantSource kept = draft.replace(start, VariantSource.headEnd(statement), text);
    return kept.mistake().isEmpty() ? kept : draft.replace(start, statement.end(), text);
  }

  /** Notes what would have fitted, where the path has come furthest. */
  private void offer(List<String> words, List<String> fitting) {
    if (words.size() < unmatched) {
      unmatched = words.size();
      options.clear();
    }
    if (words.size() == unmatched) {
      options.addAll(fitting);
    }
  }

  private static List<String> after(List<String> words, int count) {
    return words.subList(count, words.size());
  }
}
