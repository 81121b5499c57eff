package org.panetherm.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.panetherm.dsl.parser.antlr.GlazParser;

/** Feeds the generated parser only what {@link Structure} found sound, so it never has to guess. */
public class TolerantParser extends GlazParser {
  private static volatile Map<String, Integer> tokenTypes;

  /** The model of a text, with its structure. */
  public static final class Result extends ParseResult {
    private final Structure structure;

    Result(IParseResult parsed, Structure structure) {
      super(parsed.getRootASTElement(), parsed.getRootNode(), parsed.hasSyntaxErrors());
      this.structure = structure;
    }

    public Structure structure() {
      return structure;
    }
  }

  private static final class Input extends ANTLRStringStream implements TokenSource {
    private final Iterator<Token> tokens;

    Input(String text, List<Token> tokens) {
      super(text);
      this.tokens = tokens.iterator();
    }

    @Override
    public Token nextToken() {
      return tokens.hasNext() ? tokens.next() : Token.EOF_TOKEN;
    }
  }

  @Override
  protected IParseResult doParse(
      String ruleName, CharStream in, NodeModelBuilder builder, int lookAhead) {
    String text = in.size() == 0 ? "" : in.substring(0, in.size() - 1);
    Structure structure = RecentStructures.of(text, getGrammarAccess().getGrammar());
    Input input = new Input(text, tokens(structure));
    return new Result(super.doParse(ruleName, input, builder, lookAhead), structure);
  }

  @Override
  protected TokenSource createLexer(CharStream stream) {
    return (Input) stream;
  }

  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  private List<Token> tokens(Structure structure) {
    Map<String, Integer> types = tokenTypes();
    List<Token> tokens = new ArrayList<>();
    ParserGuidance reading = structure.reading;
    for (Lexeme lexeme : structure.lexemes()) {
      if (!reading.braces.isEmpty()) {
        for (char brace : reading.braces.getOrDefault(lexeme.start(), "").toCharArray()) {
          tokens.add(token(types.get("'" + brace + "'"), lexeme.start(), ""));
        }
      }
      if (lexeme.type() != Lexeme.Type.END) {
        String type = lexeme.isHidden() ? hiddenType(lexeme) : type(reading, lexeme);
        tokens.add(token(types.get(type), lexeme.start(), lexeme.text()));
      }
    }
    return tokens;
  }

  /** Xtext would read them from a file for each parser, and there is one for each text. */
  private Map<String, Integer> tokenTypes() {
    if (tokenTypes == null) {
      Map<String, Integer> types = new HashMap<>();
      getTokenDefProvider().getTokenDefMap().forEach((type, name) -> types.put(name, type));
      tokenTypes = Map.copyOf(types);
    }
    return tokenTypes;
  }

  private static String hiddenType(Lexeme lexeme) {
    if (lexeme.type() == Lexeme.Type.SPACE) {
      return "RULE_WS";
    }
    return lexeme.text().startsWith("//") ? "RULE_SL_COMMENT" : "RULE_ML_COMMENT";
  }

  private static String type(ParserGuidance reading, Lexeme lexeme) {
    if (!reading.accepted.get(lexeme.start())) {
      return "RULE_WS";
    }
    if (reading.keywords.get(lexeme.start())) {
      return lexeme.is("x")
          ? "'x'"
          : "'" + reading.respelt.getOrDefault(lexeme.start(), lexeme.text()) + "'";
    }
    return lexeme.type() == Lexeme.Type.WORD ? "RULE_ID" : "RULE_" + lexeme.type().name();
  }

  private static Token token(int type, int start, String text) {
    CommonToken token = new CommonToken(type, text);
    token.setStartIndex(start);
    token.setStopIndex(start + text.length() - 1);
    return token;
  }
}
