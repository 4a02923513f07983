/**
 * Estates: an owner's stands, whose plans are kept current as prices, stands and the year change.
 */
@NullMarked
package org.quenda.results.estates;

import org.jspecify.annotations.NullMarked;
