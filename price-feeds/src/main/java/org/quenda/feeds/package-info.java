/** Timber prices from statistical services and other published tables. */
@NullMarked
package org.quenda.feeds;

import org.jspecify.annotations.NullMarked;
