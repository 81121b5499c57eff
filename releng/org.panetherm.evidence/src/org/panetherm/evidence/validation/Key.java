package org.panetherm.evidence.validation;

/** Names one value, as the first six columns of {@code check --format csv} do. */
record Key(
    String subject, String method, String facing, String situation, String part, String quantity) {

  Key withQuantity(String other) {
    return new Key(subject, method, facing, situation, part, other);
  }
}
