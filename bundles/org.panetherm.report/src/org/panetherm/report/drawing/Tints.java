package org.panetherm.report.drawing;

import org.panetherm.model.results.SectionPiece;
import org.panetherm.model.results.Substance;

/** The colours of the things in a section. */
final class Tints {
  static final int COATING = 0xb5179e;
  static final int FILM = 0x1b7f4b;

  private static final int[] OTHERS = {0xa7c4a0, 0xc9a9c4, 0xd9a58f, 0x9db4d6, 0xc8c58a};

  private Tints() {}

  static int of(SectionPiece piece) {
    return switch (piece.getSubstance()) {
      case GLASS -> 0xa9d6e5;
      case GAS -> 0xf3f8fb;
      case AIR -> 0xfcfcfa;
      case INTERLAYER -> 0xf3dd8b;
      case COATING -> COATING;
      case SPACER -> 0x8d99a6;
      case SEALANT -> 0x3d4147;
      case CELL -> 0x14307a;
      case FOIL -> 0xd8d2e8;
      case WALL -> 0xd9cfc1;
      case FILM -> FILM;
      case CLOTH -> 0x9a5b2e;
      case BACKING -> 0xe6cf7a;
      case WARMTH -> 0xf6b09a;
      case OTHER_GLASS -> 0x86b8b0;
      case OTHER_GAS -> 0xdcecea;
      case NEAR_AIR -> 0xeef3e8;
      case METAL, SOLID -> of(piece.getMaterial(), piece.getSubstance() == Substance.METAL);
    };
  }

  private static int of(String material, boolean metal) {
    return switch (material) {
      case "Softwood" -> 0xe0bd8a;
      case "EPDM", "Butyl" -> 0x555a61;
      case "Silicone", "FrameAdhesive" -> 0x74706a;
      case "PVC" -> 0xe4e0d4;
      case "Steel", "StainlessSteel" -> 0x7f8fa3;
      default -> metal ? 0xbcc4cc : OTHERS[Math.floorMod(material.hashCode(), OTHERS.length)];
    };
  }
}
