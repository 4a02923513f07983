/** Writes shapes and their attributes as GeoJSON and GeoPackage. */
@NullMarked
package org.quenda.maps.export;

import org.jspecify.annotations.NullMarked;
