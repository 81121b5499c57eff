package org.panetherm.stress.declaration;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the maker says of a module, beyond its build-up.
 *
 * @param source of the module's data
 * @param processTemperature the highest in manufacture, in °C
 * @param sensorDistance of the test's edge sensor from the glass edge, in m
 */
public record Statement(
    Optional<String> manufacturer,
    Optional<String> source,
    OptionalDouble processTemperature,
    OptionalDouble sensorDistance) {}
