/** Chooses the language in which a route or a page answers. */
@NullMarked
package org.quenda.results.language;

import org.jspecify.annotations.NullMarked;
