/** Reads polygons and their attributes from GeoJSON, GeoPackage, shapefiles, KML and KMZ. */
@NullMarked
package org.quenda.maps.layers;

import org.jspecify.annotations.NullMarked;
