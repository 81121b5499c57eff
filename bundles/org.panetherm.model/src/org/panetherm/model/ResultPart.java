package org.panetherm.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.panetherm.model.results.PartKind;
import org.panetherm.model.results.PartResult;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/**
 * The part that a result belongs to. Parts of one kind are ordered from outside.
 *
 * @param number from 1 for panes, gaps and hours, and otherwise 0
 */
public record ResultPart(PartKind kind, int number) implements Comparable<ResultPart> {
  public static final ResultPart WHOLE = new ResultPart(PartKind.WHOLE, 0);
  public static final ResultPart MODULE = new ResultPart(PartKind.MODULE, 0);
  public static final ResultPart FRONT_GLASS = new ResultPart(PartKind.FRONT_GLASS, 0);
  public static final ResultPart BACK_GLASS = new ResultPart(PartKind.BACK_GLASS, 0);

  /** A long schedule holds the same few labels a million times. */
  private static final Map<ResultPart, String> LABELS = new ConcurrentHashMap<>();

  private enum ResultPartText implements Key {
    PANE,
    GAP,
    MODULE,
    FRONT_GLASS,
    BACK_GLASS,
    HOUR
  }

  public static ResultPart pane(int number) {
    return new ResultPart(PartKind.PANE, number);
  }

  public static ResultPart of(PartResult result) {
    return new ResultPart(result.getPartKind(), result.getPartNumber());
  }

  /** Whether a result belongs to this part. */
  public boolean owns(PartResult result) {
    return result.getPartKind() == kind && result.getPartNumber() == number;
  }

  /** Sets a result's kind, number and label. */
  public void assignTo(PartResult result) {
    result.setPartKind(kind);
    result.setPartNumber(number);

    result.eSet(result.eClass().getEStructuralFeature("part"), label());
  }

  /** Whether it is the front or the back glass of a module. */
  public boolean isModuleGlass() {
    return kind == PartKind.FRONT_GLASS || kind == PartKind.BACK_GLASS;
  }

  /** Such as "pane 1" or "front glass", and empty for the whole. */
  public Text text() {
    return switch (kind) {
      case WHOLE -> Text.EMPTY;
      case PANE -> ResultPartText.PANE.of(number);
      case GAP -> ResultPartText.GAP.of(number);
      case MODULE -> ResultPartText.MODULE.of();
      case FRONT_GLASS -> ResultPartText.FRONT_GLASS.of();
      case BACK_GLASS -> ResultPartText.BACK_GLASS.of();
      case HOUR -> ResultPartText.HOUR.of(number);
    };
  }

  /** The English, as CSV and JSON have it in every language. */
  public String label() {
    return LABELS.computeIfAbsent(this, part -> part.text().english());
  }

  @Override
  public int compareTo(ResultPart other) {
    return kind == other.kind ? Integer.compare(number, other.number) : kind.compareTo(other.kind);
  }
}
