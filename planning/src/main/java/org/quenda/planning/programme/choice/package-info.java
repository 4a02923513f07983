/**
 * Chooses one schedule from each stand's pool, for the greatest value within an estate's limits.
 */
@NullMarked
package org.quenda.planning.programme.choice;

import org.jspecify.annotations.NullMarked;
