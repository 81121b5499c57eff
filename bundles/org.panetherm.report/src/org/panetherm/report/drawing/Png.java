package org.panetherm.report.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes a raster as PNG (ISO/IEC 15948). ImageIO would start AWT, which does not mix with the
 * workbench's toolkit.
 */
final class Png {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte[] EIGHT_BIT_RGBA = {8, 6, 0, 0, 0};

  private Png() {}

  static byte[] of(Shape.Raster raster) {
    var file = new ByteArrayOutputStream();
    file.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
    file.writeBytes(
        chunk(
            "IHDR",
            ByteBuffer.allocate(13)
                .putInt(raster.width())
                .putInt(raster.height())
                .put(EIGHT_BIT_RGBA)
                .array()));
    file.writeBytes(chunk("IDAT", packed(raster)));
    file.writeBytes(chunk("IEND", new byte[0]));
    return file.toByteArray();
  }

  private static byte[] packed(Shape.Raster raster) {
    ByteBuffer rows = ByteBuffer.allocate(raster.height() * (1 + Integer.BYTES * raster.width()));
    for (int i = 0; i < raster.pixels().length; i++) {
      if (i % raster.width() == 0) {
        rows.put((byte) 0); // the row has no filter
      }
      rows.putInt(Integer.rotateLeft(raster.pixels()[i], Byte.SIZE));
    }
    var packed = new ByteArrayOutputStream();
    try (var deflater = new DeflaterOutputStream(packed)) {
      deflater.write(rows.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private static byte[] chunk(String type, byte[] data) {
    ByteBuffer chunk =
        ByteBuffer.allocate(data.length + 12)
            .putInt(data.length)
            .put(type.getBytes(StandardCharsets.US_ASCII))
            .put(data);
    var sum = new CRC32();
    sum.update(chunk.array(), Integer.BYTES, data.length + 4);
    return chunk.putInt((int) sum.getValue()).array();
  }
}
