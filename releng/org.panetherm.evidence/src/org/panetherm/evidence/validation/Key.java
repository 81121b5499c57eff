package org.panetherm.evidence.validation;

/** Names one value, as the first six columns of {@code check --format csv} do. */
record Key(
    String subject, String method, String facing, String situation, String part, String quantity) {

  Key withSubject(String other) {
    return new Key(other, method, facing, situation, part, quantity);
  }

  Key withoutCase() {
    return new Key(subject, method, "", "", part, quantity);
  }

  Key withMethod(String other) {
    return new Key(subject, other, facing, situation, part, quantity);
  }

  Key withQuantity(String other) {
    return new Key(subject, method, facing, situation, part, other);
  }
}
