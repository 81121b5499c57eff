/**
 * Finds the least changes that make a pane pass. A change is an edit of the text, and that text is
 * what is recalculated, so a quick fix gives exactly the stated number. Start at {@link Adviser}.
 */
package org.panetherm.ide.advice;
