/** Serves the description of the API. */
@NullMarked
package org.quenda.results.openapi;

import org.jspecify.annotations.NullMarked;
