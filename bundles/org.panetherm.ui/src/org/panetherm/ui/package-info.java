/** Editor. */
package org.panetherm.ui;
