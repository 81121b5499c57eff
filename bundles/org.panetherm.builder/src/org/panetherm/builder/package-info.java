/** Builder. */
package org.panetherm.builder;
