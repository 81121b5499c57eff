package org.panetherm.dsl;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.panetherm.dsl.validation.WordsText;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.text.Text;

/** Builds the parts of messages. */
public final class Words {
  /** Ends a message on a name that a plugin could supply. */
  public static final String PLUGIN_HINT = " If it comes from a plugin, load that with --plugins.";

  private static final int LONGEST_QUOTE = 40;

  private Words() {}

  /** Returns the candidate that the word most likely misspells. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String best = null;
    int least = word.length() / 3 + 1;
    for (String candidate : candidates) {
      if (Math.abs(word.length() - candidate.length()) < least) {
        int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          best = candidate;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Suggests the nearest candidate, or else lists them. */
  @Deprecated
  public static String suggestion(String word, List<String> candidates) {
    return suggestionText(word, candidates).english();
  }

  /** Suggests the nearest candidate, or else lists them. */
  public static Text suggestionText(String word, List<String> candidates) {
    return nearest(word, candidates)
        .map(Words::didYouMean)
        .orElseGet(() -> WordsText.WRITE.of(Text.or(candidates)));
  }

  /** Suggests one word, which it quotes. */
  public static Text didYouMean(String word) {
    return WordsText.DID_YOU_MEAN.of(quoted(word));
  }

  /** The sentence that follows a message on a name that a plugin could supply. */
  public static Text pluginHintText() {
    return WordsText.PLUGIN_HINT.of();
  }

  /** Joins options as in "a, b or c", in English. {@link Text#or} serves every language. */
  @Deprecated
  public static String either(List<String> options) {
    return Text.or(options).english();
  }

  /** Quotes a user's text, shortened and without control characters. It fits every language. */
  public static String quoted(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "'" + shown.replaceAll("\\p{Cc}", "\uFFFD") + "'";
  }

  /** Returns the keyword that starts a definition of this class. */
  public static String keyword(EClass kind) {
    if (kind == Literals.SOLAR_MODULE) {
      return "module";
    }
    return kind == Literals.ROOM_USE ? "use" : kind.getName().toLowerCase(Locale.ROOT);
  }

  public static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** Writes a number with up to six significant digits, the same in every locale. */
  public static String number(double value) {
    return new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  /** Counts the letters to insert, drop, replace or swap (optimal string alignment). */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
