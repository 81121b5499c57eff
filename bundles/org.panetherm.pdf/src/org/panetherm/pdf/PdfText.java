package org.panetherm.pdf;

import org.panetherm.text.Key;

/** Why no PDF can be written. */
enum PdfText implements Key {
  NO_FONTS
}
