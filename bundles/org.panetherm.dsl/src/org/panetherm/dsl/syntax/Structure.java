package org.panetherm.dsl.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.GrammarWalk.Repeat;
import org.panetherm.dsl.syntax.Lexeme.Type;
import org.panetherm.dsl.syntax.Mistake.Explanation;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/**
 * A text, its lexemes and their roles. A syntax error spoils one definition only, and {@link
 * Repair} saves of that one what it can. Immutable.
 */
public final class Structure {
  /** Keywords that begin a definition, and with a name and a brace also a property. */
  private static final Set<String> ALSO_NESTED = Set.of("frame", "resistance");

  /** Finding them takes longer than reading a short text. */
  private static final Map<Grammar, Set<String>> KEYWORDS = new ConcurrentHashMap<>();

  /** The most walks that one definition may take to be repaired. */
  private static final int MOST_WALKS = 200;

  /** A definition that is followed by one that could also be its property. */
  private record Host(int start, Block block) {}

  private final List<Lexeme> all;
  private final List<Lexeme> visible;
  private final String text;
  private final Block file;
  final ParserGuidance reading = new ParserGuidance();
  private final List<SyntaxProblem> problems = new ArrayList<>();
  private final Set<String> lostNames = new HashSet<>();
  private final List<Integer> starts = new ArrayList<>();
  private final Set<String> reserved;
  private boolean lostImport;

  /** The block of the latest definition that opened one. */
  private Block above;

  /** The lexemes that repairs may still walk over, so that a file of nonsense is read quickly. */
  private long patience = 200_000;

  /** Reads a text by the grammar. */
  public Structure(String text, Grammar grammar) {
    this.text = text;
    all = Scanner.scan(text);
    visible = all.stream().filter(lexeme -> !lexeme.isHidden()).toList();
    reserved = KEYWORDS.computeIfAbsent(grammar, GrammarUtil::getAllKeywords);

    AbstractElement loop =
        ((Group) grammar.getRules().get(0).getAlternatives()).getElements().get(1);
    file = new Block("file", loop, null);
    int previous = 0;
    Host host = null;
    int start = 0;
    while (visible.get(start).type() != Type.END) {
      starts.add(start);
      GrammarWalk walk = new GrammarWalk(visible, reserved, file);
      boolean read = walk.strictly(start, Map.of());
      int next = read ? walk.index() : recover(walk, previous, start, host);
      host = read && couldBeProperty(start) ? new Host(previous, above) : null;
      if (read) {
        walk.terms.forEach(reading::accept);
        finish(walk);
      }
      previous = start;
      start = next;
    }
  }

  /** Returns every lexeme, spaces and comments included. */
  public List<Lexeme> lexemes() {
    return all;
  }

  /** Reads the text once more for an editor, which needs what follows a mistake too. */
  public TolerantOutline sketch() {
    return new TolerantOutline(all, visible, starts, file, reserved);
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

  /** Tells whether a finding on the model may be no more than the echo of a syntax error. */
  public boolean explains(Finding finding) {
    return reading.doubted.get(finding.offset())
        || finding.code().equals(Codes.MISSING) && reading.incomplete.get(finding.offset());
  }

  private void finish(GrammarWalk walk) {
    walk.repeats.forEach(this::report);
    above = walk.definition() == null ? above : walk.definition();
  }

  private boolean couldBeProperty(int start) {
    String first = visible.get(start).text();
    return above != null && ALSO_NESTED.contains(first) && above.hasPropertyStartingWith(first);
  }

  private int recover(GrammarWalk walk, int previous, int start, Host host) {
    int end = start;
    int depth = 0;
    do {
      depth += visible.get(end++).nesting();
    } while (visible.get(end).type() != Type.END && !startsDefinition(end, depth, walk));

    boolean hasHeader = walk.definition() != null;
    boolean stray = !hasHeader && continuesDefinition(walk, start, above);
    // What was read as a definition may be a property behind a brace that closes too early.
    boolean strayBlock =
        host != null
            && !hasHeader
            && (visible.get(start).is("}") || continuesDefinition(walk, start, host.block()));
    Mistake mistake = new Mistake(walk);
    List<Explanation> found = new ArrayList<>();
    // A brace that closes too early leaves the definition before it looking complete.
    int spoilsFrom = stray || depth < 0 && walk.index() == start ? previous : start;
    if (strayBlock) {
      spoilsFrom = host.start();
      found.add(mistake.strayProperty(previous, host.block()));
      reading.doubted.set(visible.get(previous).start(), visible.get(start).start());
    } else if (stray) {
      found.add(mistake.strayProperty(start, above));
    } else {
      found.add(mistake.explain(start, end, depth));
      if (!hasHeader) {
        noteLoss(start);
      }
      end = repair(start, end, found);
    }
    int from = visible.get(spoilsFrom).start();
    int to = visible.get(end - 1).end();
    reading.incomplete.set(from, visible.get(start).start());
    found.forEach(
        one -> problems.add(new SyntaxProblem(one.code(), one.text(), one.place(), from, to)));
    return end;
  }

  /** Adds the further mistakes of a definition, and returns where it turns out to end. */
  private int repair(int start, int end, List<Explanation> found) {
    List<Lexeme> part = new ArrayList<>(visible.subList(start, end));
    part.add(new Lexeme(Type.END, visible.get(end).start(), ""));
    Repair repair = new Repair(text, part, reading);
    Optional<GrammarWalk> walk =
        repair.run(reserved, file, (int) Math.min(MOST_WALKS, patience / part.size()));
    patience -= (long) repair.walks() * part.size();
    found.addAll(repair.further);
    walk.ifPresent(this::finish);
    int rest = walk.map(done -> done.lexemes.get(done.index()).start()).orElse(text.length());
    int next = end;
    while (visible.get(next - 1).start() >= rest) {
      next--;
    }
    return next;
  }

  /** Tells whether what stands outside any block reads as a property of the definition above. */
  private boolean continuesDefinition(GrammarWalk walk, int start, Block block) {
    if (block == null || !block.hasPropertyStartingWith(visible.get(start).text())) {
      return false;
    }
    Lexeme next = visible.get(walk.index());
    return walk.index() == start
        || next.is("}")
        || block.hasPropertyStartingWith(next.text())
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
  private boolean startsDefinition(int index, int depth, GrammarWalk walk) {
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
    Statement statement = repeat.statement();
    Lexeme second = statement.terms.get(0).lexeme();
    Key key = repeat.takesCommas() ? SyntaxText.LIST_GIVEN_TWICE : SyntaxText.GIVEN_TWICE;
    Text message = key.of(statement.phrase(), statement.block().name());
    problems.add(new SyntaxProblem(Codes.REPEATED, message, second, second.start(), second.end()));
  }
}
