package org.panetherm.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Texts in a row, which a language joins in its own way. */
public record Series(Kind kind, List<Text> items) implements Text {
  /** What stands between the items. */
  public enum Kind {
    COMMAS,
    AND,
    OR,
    SEMICOLONS,
    /** The independent parts of a caption, with " · ". */
    DOTS,
    SPACED;

    /** Takes each item as {@link Text#of} does, and leaves out empty ones. */
    public Text of(Collection<?> items) {
      List<Text> texts = items.stream().map(Text::of).filter(one -> !one.equals(EMPTY)).toList();
      return texts.size() > 1 ? new Series(this, texts) : texts.stream().findAny().orElse(EMPTY);
    }
  }

  public Series {
    items = List.copyOf(items);
  }

  @Override
  public String in(Locale language) {
    List<String> words = items.stream().map(item -> item.in(language)).toList();
    String between =
        switch (kind) {
          case SPACED -> " ";
          case DOTS -> " · ";
          case SEMICOLONS -> "; ";
          case COMMAS, AND, OR -> hasDecimalComma(language) ? "; " : ", ";
        };
    int last = words.size() - 1;
    if (last < 1 || kind != Kind.AND && kind != Kind.OR) {
      return String.join(between, words);
    }
    return (kind == Kind.AND ? Punctuation.AND : Punctuation.OR)
        .of(String.join(between, words.subList(0, last)), words.get(last))
        .in(language);
  }

  /** "1,5, 2" would be hard to read. */
  private boolean hasDecimalComma(Locale language) {
    return items.stream()
        .anyMatch(item -> item instanceof Figure && item.in(language).contains(","));
  }

  @Override
  public Optional<Message> find(Key key) {
    return find(items, key);
  }

  static Optional<Message> find(List<Text> texts, Key key) {
    return texts.stream().flatMap(text -> text.find(key).stream()).findFirst();
  }

  @Override
  public String toString() {
    return english();
  }
}
