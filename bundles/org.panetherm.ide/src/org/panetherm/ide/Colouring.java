package org.panetherm.ide;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.panetherm.dsl.Glaz;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Structure;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.syntax.TolerantOutline;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** Tells what each word of a text is. It reads no other file and builds no model. */
public final class Colouring {
  private Colouring() {}

  /** Returns the tokens in their order. Signs, blanks and words that fit nowhere have none. */
  public static List<Token> tokens(String text) {
    Structure structure = Glaz.structure(text);
    return tokens(structure, structure.sketch());
  }

  static List<Token> tokens(Structure structure, TolerantOutline sketch) {
    List<Token> tokens = new ArrayList<>();
    Iterator<Term> terms = sketch.terms().iterator();
    for (Lexeme lexeme : structure.lexemes()) {
      Token.Kind kind =
          switch (lexeme.type()) {
            case SPACE, END -> null;
            case COMMENT -> Token.Kind.COMMENT;
            default -> kind(terms.next(), sketch);
          };
      if (kind != null) {
        tokens.add(new Token(new Span(lexeme.start(), lexeme.text().length()), kind));
      }
    }
    return tokens;
  }

  private static Token.Kind kind(Term term, TolerantOutline sketch) {
    if (term.plays(
        role -> role.defines().isPresent() || role.isPartOf(Literals.UVALUE_DESIGN__NAME))) {
      return Token.Kind.DEFINITION;
    }
    if (term.plays(role -> role.refersTo().isPresent())) {
      return Token.Kind.REFERENCE;
    }
    if (term.plays(role -> role.isPartOf(Literals.FACTOR__NAME))) {
      return Token.Kind.KEYWORD;
    }
    if (term.plays(
        role ->
            role.isLiteral()
                || role.isPartOf(Literals.CHOICE__NAME)
                || role.isPartOf(Literals.FACING__NAME))) {
      return Token.Kind.CHOICE;
    }
    return switch (term.lexeme().type()) {
      case NUMBER -> Token.Kind.NUMBER;
      case UNIT -> Token.Kind.UNIT;
      case STRING -> Token.Kind.STRING;
      case UNCLOSED -> term.text().startsWith("/") ? Token.Kind.COMMENT : Token.Kind.STRING;
      case WORD -> sketch.isReserved(term.text()) ? Token.Kind.KEYWORD : null;
      default -> null;
    };
  }
}
