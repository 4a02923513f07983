/** Studies: an optimisation for every combination of some factors' levels. */
@NullMarked
package org.quenda.results.studies;

import org.jspecify.annotations.NullMarked;
