/** The pages on which a lot is put together, an offer is judged, and its sale is recorded. */
@NullMarked
package org.quenda.results.pages.lots;

import org.jspecify.annotations.NullMarked;
