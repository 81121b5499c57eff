/** The builder, its store and its markers. */
package org.panetherm.builder.internal;
