/** How a stand's advice changed between two plans, and why. */
@NullMarked
package org.quenda.planning.change;

import org.jspecify.annotations.NullMarked;
