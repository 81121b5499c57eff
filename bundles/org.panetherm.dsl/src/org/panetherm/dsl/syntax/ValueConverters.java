package org.panetherm.dsl.syntax;

import java.text.Normalizer;
import java.util.List;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Turns the text of numbers, names and strings into values, and back. */
public class ValueConverters implements IValueConverterService {
  @Override
  public Object toValue(String text, String rule, INode node) {
    return switch (rule.substring(rule.lastIndexOf('.') + 1)) {
      case "NUMBER" -> number(text);
      case "Name", "STRING", "MethodName", "SituationName", "FactorName" -> name(text);
      default -> text;
    };
  }

  @Override
  public String toString(Object value, String rule) {
    return switch (rule.substring(rule.lastIndexOf('.') + 1)) {
      case "STRING" -> "\"" + value + "\"";
      case "Name" -> written(value.toString());
      default -> value.toString();
    };
  }

  /** Returns a name as it must be written: in quotation marks unless it is one word. */
  public static String written(String name) {
    List<Lexeme> lexemes = Scanner.scan(name);
    boolean isWord = lexemes.size() == 2 && lexemes.get(0).type() == Lexeme.Type.WORD;
    return isWord ? name : "\"" + name + "\"";
  }

  /** Returns the name that words or a string spell. Composed and decomposed umlauts are alike. */
  public static String name(String text) {
    StringBuilder name = new StringBuilder();
    for (Lexeme lexeme : Scanner.scan(text)) {
      if (!lexeme.isHidden() && lexeme.type() != Lexeme.Type.END) {
        String part = lexeme.text();
        name.append(name.isEmpty() ? "" : " ");
        name.append(
            lexeme.type() == Lexeme.Type.STRING ? part.substring(1, part.length() - 1) : part);
      }
    }
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Returns NaN for what is no number, such as one with a decimal comma; validation tells why. */
  public static double number(String text) {
    String plain = text.replace('−', '-').replace('–', '-');
    int slash = plain.indexOf('/');
    try {
      return slash < 0
          ? Double.parseDouble(plain)
          : (double) Long.parseLong(plain.substring(0, slash))
              / Long.parseLong(plain.substring(slash + 1));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
