/** The shapes of an estate's stands: storing them, and joining a GIS layer to the stands. */
@NullMarked
package org.quenda.results.shapes;

import org.jspecify.annotations.NullMarked;
