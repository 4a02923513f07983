/** Gives stands their shapes from a GIS layer, and compares those with the stands' areas. */
@NullMarked
package org.quenda.sheets.shapes;

import org.jspecify.annotations.NullMarked;
