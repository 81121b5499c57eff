package org.panetherm.analysis.api;

import java.util.List;
import java.util.Locale;

/** The results of one check. */
public sealed interface CheckResult permits Copies.OfCheck {
  String name();

  /** The verdict over its panes. */
  Verdict verdict();

  /** Why a pass may not hold. They leave {@link #verdict()} as it is, so look at both. */
  List<Reservation> reservations();

  /** From outside to inside; for a module, its glasses. */
  List<PaneResult> panes();

  /** One for each method, facing and situation. */
  List<CaseResult> cases();

  /** Sentences on the defaults and simplifications that the numbers rest on. */
  List<String> assumptions();

  /** The same in a language, or in English where there is no translation. */
  default List<String> assumptions(Locale language) {
    return ((Copies.OfCheck) this)
        .assumptionTexts().stream().map(text -> text.in(language)).toList();
  }

  /** Sentences on why the numbers may not apply. A check can pass in spite of them. */
  List<String> warnings();

  /** The same in a language, or in English where there is no translation. */
  default List<String> warnings(Locale language) {
    return ((Copies.OfCheck) this).warningTexts().stream().map(text -> text.in(language)).toList();
  }
}
