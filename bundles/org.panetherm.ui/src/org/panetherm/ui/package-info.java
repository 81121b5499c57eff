/** The editor of .glaz files, and what views may know of it. */
package org.panetherm.ui;
