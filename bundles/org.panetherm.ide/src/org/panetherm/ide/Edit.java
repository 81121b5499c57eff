package org.panetherm.ide;

import java.nio.file.Path;

/**
 * Replaces a stretch of a file. The edits of one list do not overlap, and all count in the
 * unchanged text.
 */
public record Edit(Path file, Span span, String text) {}
