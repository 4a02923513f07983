/**
 * An estate: its settings and prices, the revisions that say which plans are stale, the policy for
 * planning them again, and the running totals. Start at {@link org.quenda.planning.estate.Estate}.
 */
@NullMarked
package org.quenda.planning.estate;

import org.jspecify.annotations.NullMarked;
