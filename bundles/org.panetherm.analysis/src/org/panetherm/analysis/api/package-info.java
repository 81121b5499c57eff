/**
 * The Java API. Start at {@link org.panetherm.analysis.api.Panetherm}.
 *
 * <p>Results, assemblies and specs are immutable: a method of a spec returns a changed copy.
 * Nothing takes or returns null. A spec throws {@link IllegalArgumentException} for what the
 * language cannot spell, such as NaN or a quotation mark in a name; all else is judged when it is
 * checked.
 */
package org.panetherm.analysis.api;
