package org.panetherm.ui.live;

import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.GlazResource;

/** All that is known of one version of a text. */
public record Snapshot(GlazResource file, Outcome outcome, StoredResults last) {}
