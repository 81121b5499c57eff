package org.panetherm.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** An import, a definition or a property, as far as it is written. */
public final class Statement {
  final List<Term> terms = new ArrayList<>();
  final List<Statement> children = new ArrayList<>();
  private final Block block;
  private final Statement parent;

  Statement(Block block, Statement parent) {
    this.block = block;
    this.parent = parent;
  }

  /** Returns the block in which it stands. */
  public Block block() {
    return block;
  }

  /** Returns the statement whose block that is, or null for the file's. */
  public Statement parent() {
    return parent;
  }

  public List<Statement> children() {
    return Collections.unmodifiableList(children);
  }

  /** Returns its own terms, its braces included, but not those of its children. */
  public List<Term> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** Returns its terms before the first brace. */
  public List<Term> head() {
    return terms.stream().takeWhile(term -> !term.lexeme().is("{")).toList();
  }

  public boolean hasBlock() {
    return terms.stream().anyMatch(term -> term.lexeme().is("{"));
  }

  /** Returns the keywords that begin it, such as "heat capacity", or else the name that does. */
  public String phrase() {
    String two = terms.size() > 1 ? terms.get(0).text() + " " + terms.get(1).text() : "";
    return block.phrases().contains(two) ? two : terms.get(0).name();
  }

  /** Returns the first of its children that this phrase begins. */
  public Optional<Statement> child(String phrase) {
    return children.stream().filter(child -> child.phrase().equals(phrase)).findFirst();
  }

  /** Returns the name behind its keyword. */
  public Optional<String> name() {
    return head().stream().skip(1).findFirst().filter(term -> !term.isKeyword()).map(Term::name);
  }

  public int start() {
    return terms.get(0).start();
  }

  public int end() {
    int own = terms.get(terms.size() - 1).end();
    return children.isEmpty() ? own : Math.max(own, children.get(children.size() - 1).end());
  }
}
