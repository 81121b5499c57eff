/** Views. */
package org.panetherm.views;
