/** Single optimisations, for which a person is waiting. */
@NullMarked
package org.quenda.results.optimizations;

import org.jspecify.annotations.NullMarked;
