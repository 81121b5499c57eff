/** Editor Services. */
package org.panetherm.ide;
