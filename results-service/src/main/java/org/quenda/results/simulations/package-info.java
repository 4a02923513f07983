/** The front door's way through to the simulator service. */
@NullMarked
package org.quenda.results.simulations;

import org.jspecify.annotations.NullMarked;
