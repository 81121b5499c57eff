package org.panetherm.dsl.validation;

import org.panetherm.text.Key;

/** What is wrong with a name or an import. */
public enum NameText implements Key {
  EMPTY,
  DEFINED_TWICE,
  UNKNOWN,
  AMBIGUOUS,
  OF_ANOTHER_KIND,
  DEFINE,
  DEFINE_OR_WRITE,
  OF_BUILT_IN_RULE,
  OF_BUILT_IN_MATERIAL,
  FAULTY_DEFINITION,
  CIRCULAR_IMPORTS,
  IMPORTS,
  IMPORTS_TOO_DEEP,
  IMPORT_UNREADABLE
}
