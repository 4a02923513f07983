/** A market's history of prices, and the spot and long-run prices that follow from it. */
@NullMarked
package org.quenda.planning.market;

import org.jspecify.annotations.NullMarked;
