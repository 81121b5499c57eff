package org.panetherm.ide.completion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.dsl.syntax.Block;
import org.panetherm.dsl.syntax.CompletionContext;
import org.panetherm.dsl.syntax.Expected;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.units.UnitReader;
import org.panetherm.ide.HoverText;
import org.panetherm.ide.Hovers;
import org.panetherm.ide.Proposal;
import org.panetherm.ide.Source;
import org.panetherm.ide.Span;
import org.panetherm.ide.completion.Vocabulary.Measure;
import org.panetherm.ide.completion.Vocabulary.Word;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** What may be written at a caret, as far as it begins with what is typed there. */
public final class Completion {
  private static final int LONGEST_UNIT = 16;

  private final Source source;
  private final Vocabulary vocabulary;
  private final int caret;
  private final Map<String, Proposal> proposals = new LinkedHashMap<>();
  private final Span word;
  private final String typed;
  private final CompletionContext prospect;

  private Completion(Source source, Vocabulary vocabulary, int caret, Span word) {
    this.source = source;
    this.vocabulary = vocabulary;
    this.caret = caret;
    this.word = word;
    typed = source.text().substring(word.offset(), caret).replaceAll("^[\"“”„]|[\"“”]$", "");
    prospect = source.sketch().prospect(word.offset());
  }

  public static List<Proposal> at(Source source, Vocabulary vocabulary, int caret) {
    return word(source, caret)
        .map(word -> new Completion(source, vocabulary, caret, word).collect())
        .orElse(List.of());
  }

  /** Returns the word or the string that is being typed; nothing in a comment. */
  private static Optional<Span> word(Source source, int caret) {
    String text = source.text();
    if (caret < 0 || caret > text.length()) {
      return Optional.empty();
    }
    for (Lexeme lexeme : source.file().structure().lexemes()) {
      if (lexeme.start() < caret && caret <= lexeme.end()) {
        if (lexeme.type() == Lexeme.Type.COMMENT || lexeme.text().startsWith("/*")) {
          boolean behind =
              caret == lexeme.end()
                  && lexeme.text().startsWith("/*")
                  && lexeme.type() == Lexeme.Type.COMMENT;
          return behind ? Optional.of(new Span(caret, 0)) : Optional.empty();
        }
        if (lexeme.type() == Lexeme.Type.STRING || lexeme.type() == Lexeme.Type.UNCLOSED) {
          // A string without its end takes the rest of the line, which must stay.
          return Optional.of(
              Source.between(
                  lexeme.start(), lexeme.type() == Lexeme.Type.STRING ? lexeme.end() : caret));
        }
      }
    }
    int start = caret;
    while (start > 0 && isWordPart(text.charAt(start - 1))) {
      start--;
    }
    int end = caret;
    while (start < caret && end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    return Optional.of(Source.between(start, end));
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-';
  }

  private List<Proposal> collect() {
    if (prospect.all().stream().anyMatch(option -> option.isPartOf(Literals.IMPORT__PATH))) {
      return ImportPaths.proposals(source, typed, word, false);
    }
    if (prospect.all().stream().anyMatch(option -> option.isPartOf(Literals.DATA_PATH__PATH))) {
      return ImportPaths.proposals(source, typed, word, true);
    }
    if (!addUnits()) {
      if (StudyWords.appliesTo(prospect)) {
        new StudyWords(source, vocabulary)
            .at(prospect)
            .forEach(one -> offer(one, Proposal.Kind.CHOICE));
      }
      prospect.continuations().forEach(this::addContinuation);
      if (!prospect.openings().isEmpty()) {
        addProperties();
      }
    }
    return List.copyOf(proposals.values());
  }

  /**
   * Tells whether nothing but a unit can follow. A half-written unit is several lexemes, so this
   * reads the text.
   */
  private boolean addUnits() {
    Term number =
        source.sketch().terms().stream()
            .filter(term -> term.end() <= caret && term.plays(role -> role.isTerminal("NUMBER")))
            .reduce((left, right) -> right)
            .orElse(null);
    if (number == null
        || caret - number.end() > LONGEST_UNIT
        || !source.isOneLine(number.end(), caret)) {
      return false;
    }
    String begun = source.text().substring(number.end(), caret).stripLeading();
    int start = caret - begun.length();
    int end = Math.max(begun.isEmpty() ? caret : word.end(), UnitReader.end(source.text(), start));
    boolean needed = false;
    for (Measure measure : vocabulary.measures(number)) {
      for (String unit : measure.kind().usualUnits()) {
        if (unit.regionMatches(true, 0, begun, 0, begun.length())) {
          proposals.put(
              unit,
              new Proposal(
                  unit,
                  Proposal.Kind.UNIT,
                  measure.kind().text(),
                  Text.EMPTY,
                  Source.between(start, end),
                  start == number.end() ? " " + unit : unit));
          needed |= !measure.kind().accepts(null);
        }
      }
    }
    return needed;
  }

  private void addContinuation(Expected option) {
    if (option.keyword().isEmpty()) {
      addNames(option);
    } else if (Character.isLetter(option.keyword().get().charAt(0))
        && !option.isPartOf(Literals.CHECK__SITUATIONS)) {
      String keyword = option.keyword().get();
      offer(
          Word.plain(keyword, Text.EMPTY),
          option.isLiteral() ? Proposal.Kind.CHOICE : Proposal.Kind.KEYWORD);
    } else if (option.keyword().get().equals("transition")) {
      addNames(option);
    }
  }

  private void addNames(Expected option) {
    // Of a name in two words, such as "1D steady", the first may stand there already.
    Term last = prospect.before().get(prospect.before().size() - 1);
    boolean isSecondWord = option.isPartOf(Literals.CHOICE__NAME) && isChoice(last);
    String first = isSecondWord ? last.name() + " " : "";
    for (Word name : vocabulary.names(option, whole(prospect.holder()))) {
      if (!isSecondWord) {
        offer(name, option.refersTo().isPresent() ? Proposal.Kind.NAME : Proposal.Kind.CHOICE);
      } else if (name.name().startsWith(first)) {
        offer(
            Word.plain(name.name().substring(first.length()), name.detail()), Proposal.Kind.CHOICE);
      }
    }
  }

  private void addProperties() {
    Block block = prospect.block();
    Statement holder = whole(prospect.holder());
    Set<String> given =
        holder == null
            ? Set.of()
            : holder.children().stream()
                .filter(
                    child ->
                        !Source.head(child).touches(caret)
                            || child.start() < word.offset()
                            || typed.isEmpty())
                .flatMap(
                    child ->
                        block.phrases().contains(child.phrase())
                            ? block.alternatives(child.phrase()).stream()
                            : Stream.of(child.phrase()))
                .filter(phrase -> !block.repeats(phrase))
                .collect(Collectors.toSet());
    List<String> open = block.phrases().stream().filter(phrase -> !given.contains(phrase)).toList();
    for (String phrase : open) {
      Text help =
          PropertySpecs.statement(block.owner(), phrase)
              .map(Hovers::help)
              .map(Series.Kind.SPACED::of)
              .orElse(Text.EMPTY);
      offer(new Word(phrase, phrase, Text.EMPTY, help), Proposal.Kind.KEYWORD);
    }
    for (Expected option : prospect.openings()) {
      if (option.isTerminal("ID")) {
        vocabulary.names(option, holder).stream()
            .filter(name -> !given.contains(name.name()))
            .forEach(
                name ->
                    offer(
                        name,
                        option.refersTo().isPresent()
                            ? Proposal.Kind.NAME
                            : Proposal.Kind.KEYWORD));
      }
    }
    for (Templates.Template template : Templates.ALL) {
      if (template.owner() == block.owner()
          && matches(template.label())
          && open.stream().anyMatch(phrase -> template.text().startsWith(phrase + " "))) {
        String label = template.label() + " { … }";
        proposals.put(
            label,
            new Proposal(
                label,
                Proposal.Kind.TEMPLATE,
                HoverText.TEMPLATE.of(),
                HoverText.TEMPLATE_FIGURES.of(),
                word,
                new Templates(source).snippet(template)));
      }
    }
  }

  /** Returns a statement with what stands behind the caret too. */
  private Statement whole(Statement begun) {
    return begun == null ? null : source.sketch().statementAt(begun.start()).orElse(begun);
  }

  private void offer(Word offered, Proposal.Kind kind) {
    boolean inString = word.length() > 0 && !isWordPart(source.text().charAt(word.offset()));
    if (matches(offered.name()) && (!inString || kind == Proposal.Kind.NAME)) {
      proposals.putIfAbsent(
          offered.name(),
          new Proposal(
              offered.name(),
              kind,
              offered.detail(),
              offered.help(),
              replaced(offered.written()),
              Templates.escape(offered.written())));
    }
  }

  /** Takes in the further words of a phrase or a choice where they stand there already. */
  private Span replaced(String written) {
    List<Term> terms = source.sketch().terms();
    for (int i = 1; i < terms.size() && word.length() > 0; i++) {
      if (terms.get(i - 1).start() == word.offset()
          && isChoice(terms.get(i - 1))
          && isChoice(terms.get(i))
          && source.isOneLine(caret, terms.get(i).end())) {
        return Source.between(word.offset(), terms.get(i).end());
      }
    }
    String rest = written.substring(Math.max(0, written.indexOf(' ')));
    return rest.startsWith(" ") && source.text().startsWith(rest, word.end())
        ? new Span(word.offset(), word.length() + rest.length())
        : word;
  }

  private static boolean isChoice(Term term) {
    return term.plays(role -> role.isPartOf(Literals.CHOICE__NAME));
  }

  private boolean matches(String label) {
    return label.regionMatches(true, 0, typed, 0, typed.length());
  }
}
