package org.panetherm.analysis.schedule;

import java.util.List;
import java.util.Optional;
import org.panetherm.climate.Facing;
import org.panetherm.model.assembly.Glazing;

/**
 * One position as the schedule states it, with sizes in mm. What it leaves out, the check gives.
 *
 * @param place such as "Cell A5 of east.csv"
 * @param problems whole messages; with any, the position is not calculated
 */
public record Row(
    String name,
    int number,
    String place,
    Optional<Glazing> glazing,
    Optional<Double> width,
    Optional<Double> height,
    List<Facing> facings,
    List<String> problems,
    List<String> warnings) {}
