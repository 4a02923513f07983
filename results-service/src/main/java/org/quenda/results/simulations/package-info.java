/** Calls to the simulator service, for the pages and for the route that forwards to it. */
@NullMarked
package org.quenda.results.simulations;

import org.jspecify.annotations.NullMarked;
