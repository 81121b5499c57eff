package org.panetherm.ide;

import org.panetherm.text.Text;

/**
 * A result to show beside the text.
 *
 * @param head the element's text up to its brace; an editor shows the hint at the end of that line
 * @param stale whether it was calculated for an earlier text; the hint's own text says so too
 */
public record Hint(Span head, Text text, boolean failed, boolean stale) {}
