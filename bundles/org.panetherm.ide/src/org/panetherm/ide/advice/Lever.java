package org.panetherm.ide.advice;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.ide.Setting;
import org.panetherm.text.Text;

/**
 * One way to change a design, in steps from the smallest to the largest.
 *
 * @param owner what it changes; levers of one kind and owner exclude each other
 * @param name such as "a better edge"
 * @param caveat what the calculation does not tell about it, or nothing
 */
record Lever(Advice.Kind kind, EObject owner, Text name, List<Step> steps, Text caveat) {
  record Step(Text title, List<Setting> settings) {
    Step(Text title, Setting... settings) {
      this(title, List.of(settings));
    }
  }

  /** A lever at one of its steps. */
  record Move(Lever lever, int index) {
    Step step() {
      return lever.steps().get(index);
    }

    static Text title(List<Move> moves) {
      return moves.stream()
          .map(move -> move.step().title())
          .reduce((some, next) -> LeverText.BOTH.of(some, next))
          .orElseThrow();
    }
  }

  Move at(int index) {
    return new Move(this, index);
  }

  boolean excludes(Lever other) {
    return kind == other.kind && owner == other.owner;
  }
}
