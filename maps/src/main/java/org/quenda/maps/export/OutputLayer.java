package org.quenda.maps.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;

/**
 * A layer to be written: a feature for each row of a table.
 *
 * @param shapeOf is asked once for each row, in their order. It gives null for a row with no shape
 * @param related tables with no shapes, which only a GeoPackage can hold
 */
public record OutputLayer<T>(
    AttributeTable<T> table,
    Function<T, @Nullable Shape> shapeOf,
    List<AttributeTable<?>> related) {
  public static final String GEOJSON_TYPE = "application/geo+json";
  public static final String GEOPACKAGE_TYPE = "application/geopackage+sqlite3";

  /** Writes GeoJSON a feature at a time, and leaves the stream open. */
  public void writeGeoJson(OutputStream out) throws IOException {
    GeoJsonWriter.write(this, out);
  }

  /** Writes a GeoPackage by way of a temporary file, and leaves the stream open. */
  public void writeGeoPackage(OutputStream out) throws IOException {
    GeoPackageWriter.write(this, out);
  }
}
