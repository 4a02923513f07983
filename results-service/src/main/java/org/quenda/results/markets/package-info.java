/** Markets: a dated price history each, and the spot and long-run prices that follow from it. */
@NullMarked
package org.quenda.results.markets;

import org.jspecify.annotations.NullMarked;
