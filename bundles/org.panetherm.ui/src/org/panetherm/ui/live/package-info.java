/** The previews that follow typing. */
package org.panetherm.ui.live;
