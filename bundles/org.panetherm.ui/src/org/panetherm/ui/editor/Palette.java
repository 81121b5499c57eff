package org.panetherm.ui.editor;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.panetherm.ide.Token;

/** The editor's colours, for a light and for a dark background. */
enum Palette {
  KEYWORD(0x7F0055, 0xE08FC0),
  DEFINITION(0x1B1B1B, 0xF0F0F0),
  REFERENCE(0x0B4FA8, 0x79B8FF),
  CHOICE(0x00695C, 0x5FD0BC),
  NUMBER(0x9A4A00, 0xF2B36B),
  UNIT(0x8A6A3A, 0xC4A57B),
  STRING(0x2A00FF, 0xA5D6A7),
  COMMENT(0x3F7F5F, 0x8FA593),
  RESULT(0x2B6F9E, 0x7FB6D9),
  FAILED(0xD01818, 0xFF7B72),
  STALE(0x8C8C8C, 0x8C8C8C);

  private final int light;
  private final int dark;

  Palette(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  static Palette of(Token.Kind kind) {
    return switch (kind) {
      case KEYWORD -> KEYWORD;
      case DEFINITION -> DEFINITION;
      case REFERENCE -> REFERENCE;
      case CHOICE -> CHOICE;
      case NUMBER -> NUMBER;
      case UNIT -> UNIT;
      case STRING -> STRING;
      case COMMENT -> COMMENT;
    };
  }

  static boolean isDark(StyledText widget) {
    return widget.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  Color on(StyledText widget) {
    int rgb = isDark(widget) ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
