/** The pages for markets, their prices and their feeds. */
@NullMarked
package org.quenda.results.pages.markets;

import org.jspecify.annotations.NullMarked;
