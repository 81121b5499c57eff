package org.panetherm.analysis.study;

import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.Block;
import org.panetherm.dsl.syntax.Scanner;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.text.Key;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;

/**
 * The statements of a block that a keyword means, with the word behind it: 'pane 2' by its number,
 * 'coating on 3' by its position, 'blind inside' by its next word.
 *
 * @param indexes among the block's statements
 * @param words how many words behind the keyword served to choose
 * @param head the words that such a statement begins with
 */
record Selection(List<Integer> indexes, int words, String head) {
  static Selection of(Statement holder, Block block, String phrase, List<String> following)
      throws Refusal {
    List<Statement> children = holder.children();
    // A laminate counts as a pane, as in the results.
    List<Integer> all =
        IntStream.range(0, children.size())
            .filter(
                i ->
                    children.get(i).phrase().equals(phrase)
                        || phrase.equals("pane") && children.get(i).phrase().equals("laminate"))
            .boxed()
            .toList();
    String next = following.isEmpty() ? "" : following.get(0);
    boolean isNumber = next.matches("\\d{1,4}");
    if (isNumber && !phrase.endsWith(" on") && block.repeats(phrase)) {
      int number = Integer.parseInt(next);
      if (number < 1 || number > all.size()) {
        throw new Refusal(
            VariationText.NO_SUCH_NUMBER.of(
                phrase, number, holder.phrase(), all.isEmpty() ? VariationText.NONE : all.size()));
      }
      return new Selection(List.of(all.get(number - 1)), 1, phrase);
    }
    String head = block.phrases().contains(phrase) ? phrase : ValueConverters.written(phrase);
    int length = count(head);
    List<Integer> named =
        all.stream()
            .filter(
                i ->
                    children.get(i).head().stream()
                        .skip(length)
                        .limit(1)
                        .anyMatch(term -> term.name().equals(next)))
            .toList();
    boolean chooses = isNumber ? phrase.endsWith(" on") : !named.isEmpty();
    return chooses
        ? new Selection(named, 1, head + " " + (isNumber ? next : ValueConverters.written(next)))
        : new Selection(all, 0, head);
  }

  /** How many words of such a statement's head name it. */
  int named() {
    return count(head);
  }

  private static int count(String words) {
    return (int) Scanner.scan(words).stream().filter(word -> !word.isHidden()).count() - 1;
  }

  Text ambiguity() {
    Key advice =
        head.endsWith(" on") ? VariationText.NAME_BY_POSITION : VariationText.NAME_BY_NUMBER;
    return advice.of(Words.quoted(head), indexes.size(), head);
  }
}
