/** Reads a file of dated prices. Start at {@link org.quenda.sheets.prices.PriceFile}. */
@NullMarked
package org.quenda.sheets.prices;

import org.jspecify.annotations.NullMarked;
