/**
 * A stand of an estate: the log of what happened to it, and what is known of it as a result. Start
 * at {@link org.quenda.planning.stand.StandRecord}.
 */
@NullMarked
package org.quenda.planning.stand;

import org.jspecify.annotations.NullMarked;
