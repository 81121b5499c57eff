package org.panetherm.dsl.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.GrammarWalk.Repeat;
import org.panetherm.dsl.syntax.Lexeme.Type;
import org.panetherm.dsl.syntax.Mistake.Explanation;

/**
 * A text, its lexemes and their roles. A syntax error spoils one definition only: the rest of that
 * definition is skipped, and reading goes on at the next. Immutable.
 */
public final class Structure {
  /** Keywords that begin a definition, and with a name and a brace also a property. */
  private static final Set<String> ALSO_NESTED = Set.of("frame", "resistance");

  /** A definition that is followed by one that could also be its property. */
  private record Host(int start, Block block) {}

  private final List<Lexeme> all;
  private final List<Lexeme> visible;
  private final GrammarWalk walk;
  private final Block file;
  private final BitSet skipped = new BitSet();
  private final BitSet closesBefore = new BitSet();
  private final List<SyntaxProblem> problems = new ArrayList<>();
  private final Set<String> lostNames = new HashSet<>();
  private final List<Integer> starts = new ArrayList<>();
  private final Set<String> reserved;
  private boolean lostImport;

  /** Reads a text by the grammar. */
  public Structure(String text, Grammar grammar) {
    all = Scanner.scan(text);
    visible = all.stream().filter(lexeme -> !lexeme.isHidden()).toList();
    reserved = GrammarUtil.getAllKeywords(grammar);
    walk = new GrammarWalk(visible, reserved);
    AbstractElement loop =
        ((Group) grammar.getRules().get(0).getAlternatives()).getElements().get(1);
    file = new Block("file", loop, null);
    int previous = 0;
    Host host = null;
    int start = 0;
    while (visible.get(start).type() != Type.END) {
      starts.add(start);
      Block above = walk.definition();
      boolean read = walk.walk(loop, start);
      int next = read ? walk.index() : recover(previous, start, host);
      host = read && couldBeProperty(start, above) ? new Host(previous, above) : null;
      previous = start;
      start = next;
    }
    walk.repeats.forEach(this::report);
  }

  /** Returns every lexeme, spaces and comments included. */
  public List<Lexeme> lexemes() {
    return all;
  }

  /** Reads the text once more for an editor, which needs what follows a mistake too. */
  public Sketch sketch() {
    return new Sketch(all, visible, starts, file, reserved);
  }

  public List<SyntaxProblem> problems() {
    return List.copyOf(problems);
  }

  /** Tells whether a definition that could not be read may bear this name. */
  public boolean hasLost(String name) {
    return lostNames.contains(name);
  }

  /** Tells whether an import statement could not be read. */
  public boolean hasLostImport() {
    return lostImport;
  }

  /** Tells whether the grammar accepts the whole text. */
  public boolean isWellFormed() {
    return problems.stream().allMatch(problem -> problem.code().equals(Codes.REPEATED));
  }

  // The following take the index of a lexeme among those that are not hidden.

  boolean isKeyword(int index) {
    return walk.keywords.get(index);
  }

  boolean startsProperty(int index) {
    return walk.propertyStarts.get(index);
  }

  boolean isSkipped(int index) {
    return skipped.get(index);
  }

  /** Tells whether a spoilt definition needs a closing brace before this lexeme. */
  boolean closesBefore(int index) {
    return closesBefore.get(index);
  }

  private boolean couldBeProperty(int start, Block above) {
    String first = visible.get(start).text();
    return above != null && ALSO_NESTED.contains(first) && above.hasPropertyStartingWith(first);
  }

  private int recover(int previous, int start, Host host) {
    int end = start;
    int depth = 0;
    do {
      depth += visible.get(end++).nesting();
    } while (visible.get(end).type() != Type.END && !startsDefinition(end, depth));

    int spoiltEnd = end;
    walk.repeats.removeIf(repeat -> repeat.index() >= Math.min(spoiltEnd, walk.index() - 1));

    int kept = walk.outermostPropertyStart();
    boolean hasHeader = kept >= 0;
    boolean stray = !hasHeader && continuesDefinition(start, walk.definition());
    // What was read as a definition may be a property behind a brace that closes too early.
    boolean strayBlock =
        host != null
            && !hasHeader
            && (visible.get(start).is("}") || continuesDefinition(start, host.block()));
    Mistake mistake = new Mistake(visible, walk);
    Explanation explanation;
    if (strayBlock) {
      explanation = mistake.strayProperty(previous, host.block());
    } else if (stray) {
      explanation = mistake.strayProperty(start, walk.definition());
    } else {
      explanation = mistake.explain(start, end, depth);
    }
    if (!hasHeader && !stray && !strayBlock) {
      noteLoss(start);
    }
    // A brace that closes too early leaves the definition before it looking complete.
    int spoilsFrom = stray || depth < 0 && walk.index() == start ? previous : start;
    skipped.set(hasHeader ? Math.min(kept, end) : start, end);
    closesBefore.set(end, hasHeader);
    problems.add(
        new SyntaxProblem(
            explanation.code(),
            explanation.message(),
            explanation.place(),
            visible.get(strayBlock ? host.start() : spoilsFrom).start(),
            visible.get(end - 1).end()));
    return end;
  }

  /** Tells whether what stands outside any block reads as a property of the definition above. */
  private boolean continuesDefinition(int start, Block above) {
    String first = visible.get(start).text();
    if (above == null || !above.hasPropertyStartingWith(first)) {
      return false;
    }
    if (walk.index() == start) {
      return true;
    }
    Lexeme next = visible.get(walk.index());
    return next.is("}")
        || above.hasPropertyStartingWith(next.text())
        || isBetweenDefinitions(walk.index());
  }

  private void noteLoss(int start) {
    Lexeme name = visible.get(start + 1);
    if (Words.nearest(visible.get(start).text(), List.of("import")).isPresent()) {
      lostImport = true;
    } else if (name.type() == Type.WORD || name.type() == Type.STRING) {
      lostNames.add(ValueConverters.name(name.text()));
    }
  }

  /**
   * Inside open braces, a header starts a definition only if the block around it does not go on.
   */
  private boolean startsDefinition(int index, int depth) {
    if (!isHeader(index)) {
      return false;
    }
    if (depth <= 0 || visible.get(index).is("import")) {
      return true;
    }
    int after = index + 3;
    int open = 1;
    while (open > 0 && visible.get(after).type() != Type.END) {
      open += visible.get(after++).nesting();
    }
    boolean readAsProperty =
        ALSO_NESTED.contains(visible.get(index).text()) && (open > 0 || walk.index() >= after);
    return !readAsProperty && isBetweenDefinitions(after);
  }

  private boolean isBetweenDefinitions(int index) {
    return visible.get(index).type() == Type.END || isHeader(index);
  }

  private boolean isHeader(int index) {
    Lexeme first = visible.get(index);
    if (first.type() != Type.WORD || !file.hasPropertyStartingWith(first.text())) {
      return false;
    }
    return first.is("import")
        ? visible.get(index + 1).type() == Type.STRING
        : index + 2 < visible.size() && visible.get(index + 2).is("{");
  }

  private void report(Repeat repeat) {
    Lexeme second = visible.get(repeat.index());
    String words = second.text() + " " + visible.get(repeat.index() + 1).text();
    String phrase = repeat.block().phrases().contains(words) ? words : second.text();
    String advice = repeat.takesCommas() ? "Write it once, with commas between." : "Keep one.";
    String message =
        "'%s' is given twice in this %s. %s".formatted(phrase, repeat.block().name(), advice);
    problems.add(new SyntaxProblem(Codes.REPEATED, message, second, second.start(), second.end()));
  }
}
