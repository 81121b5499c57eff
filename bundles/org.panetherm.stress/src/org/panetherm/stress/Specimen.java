package org.panetherm.stress;

import java.util.List;
import org.panetherm.glazing.Pane;
import org.panetherm.text.Text;

/** A rectangle of glass that a check exposes: a window or a photovoltaic module. */
public interface Specimen {
  /** In m. */
  double width();

  /** In m. */
  double height();

  /** What gets a verdict, from outside to inside. */
  List<Pane> glasses();

  /** Sentences on where it leaves the draft's scope. */
  List<String> scopeWarnings();

  default List<Text> scopeWarningTexts() {
    return Text.allOf(scopeWarnings());
  }
}
