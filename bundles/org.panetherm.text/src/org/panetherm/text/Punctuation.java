package org.panetherm.text;

/** How a language writes numbers and lists. */
enum Punctuation implements Key {
  DECIMAL,
  AND,
  OR,
  CAPITALISED
}
