/**
 * The plan for a whole estate: one schedule for each stand, what they add up to, and its budget.
 */
@NullMarked
package org.quenda.planning.programme;

import org.jspecify.annotations.NullMarked;
