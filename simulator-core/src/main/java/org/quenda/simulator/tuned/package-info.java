/**
 * The tuned path: a fast, close approximation of the plain simulator, for searches. Start at {@link
 * org.quenda.simulator.tuned.TunedSimulator}.
 */
@NullMarked
package org.quenda.simulator.tuned;

import org.jspecify.annotations.NullMarked;
