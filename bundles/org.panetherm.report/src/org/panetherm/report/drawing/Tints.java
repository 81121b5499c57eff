package org.panetherm.report.drawing;

import org.panetherm.glazing.Material;

/** The colours of the things in a section. */
final class Tints {
  static final int GLASS = 0xa9d6e5;
  static final int GAS = 0xf3f8fb;
  static final int AIR = 0xfcfcfa;
  static final int INTERLAYER = 0xf3dd8b;
  static final int COATING = 0xb5179e;
  static final int SPACER = 0x8d99a6;
  static final int SEALANT = 0x3d4147;
  static final int CELL = 0x14307a;
  static final int FOIL = 0xd8d2e8;
  static final int WALL = 0xd9cfc1;
  static final int FILM = 0x1b7f4b;
  static final int CLOTH = 0x9a5b2e;
  static final int BACKING = 0xe6cf7a;
  static final int WARMTH = 0xf6b09a;
  static final int OTHER_GLASS = 0x86b8b0;
  static final int OTHER_GAS = 0xdcecea;
  static final int NEAR_AIR = 0xeef3e8;

  /** In W/(m·K). */
  private static final double LEAST_FOR_METAL = 10;

  private static final int[] OTHERS = {0xa7c4a0, 0xc9a9c4, 0xd9a58f, 0x9db4d6, 0xc8c58a};

  private Tints() {}

  static int of(Material material) {
    return switch (material.name()) {
      case "Softwood" -> 0xe0bd8a;
      case "EPDM", "Butyl" -> 0x555a61;
      case "Silicone", "FrameAdhesive" -> 0x74706a;
      case "PVC" -> 0xe4e0d4;
      case "Steel", "StainlessSteel" -> 0x7f8fa3;
      default ->
          material.conductivity() > LEAST_FOR_METAL
              ? 0xbcc4cc
              : OTHERS[Math.floorMod(material.name().hashCode(), OTHERS.length)];
    };
  }
}
