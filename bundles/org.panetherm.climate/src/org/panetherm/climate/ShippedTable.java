package org.panetherm.climate;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * Reads the cells of one of this bundle's CSV files in order. It works on the bytes, because a
 * general parser would take a noticeable share of a command that runs for one second.
 */
final class ShippedTable {
  private final String name;
  private final byte[] bytes;
  private int position;

  /** Opens the file behind its header line. */
  ShippedTable(String name) {
    this.name = name;
    try (InputStream in = ShippedTable.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from the product");
      }
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    while (bytes[position] != '\n') {
      position++;
    }
    skipSeparators();
  }

  boolean hasMore() {
    return position < bytes.length;
  }

  /** Passes a word and gives its first letter. */
  char initial() {
    char first = (char) bytes[position];
    while (bytes[position] != ',') {
      position++;
    }
    skipSeparators();
    return first;
  }

  /** Reads a time of day such as 03:10. */
  int minutes() {
    return (int) (60 * number() + number());
  }

  double number() {
    boolean negative = bytes[position] == '-';
    if (negative) {
      position++;
    }
    long digits = 0;
    long divisor = 0;
    for (; position < bytes.length; position++) {
      byte next = bytes[position];
      if (next >= '0' && next <= '9') {
        digits = 10 * digits + next - '0';
        divisor *= 10;
      } else if (next == '.') {
        divisor = 1;
      } else {
        break;
      }
    }
    int end = position;
    skipSeparators();
    if (position == end && hasMore()) {
      throw new IllegalStateException(name + " is damaged at byte " + position);
    }
    return (negative ? -digits : digits) / (double) Math.max(1, divisor);
  }

  private void skipSeparators() {
    for (; position < bytes.length; position++) {
      byte next = bytes[position];
      if (next != ',' && next != ':' && next != '\n' && next != '\r') {
        return;
      }
    }
  }
}
