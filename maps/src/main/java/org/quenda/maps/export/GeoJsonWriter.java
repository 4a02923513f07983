package org.quenda.maps.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.quenda.maps.Shape;

/** Writes a layer as a feature collection of RFC 7946. */
final class GeoJsonWriter {
  /** A file that a fault cuts short must not be closed into one that looks whole. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private GeoJsonWriter() {}

  static <T> void write(OutputLayer<T> layer, OutputStream out) throws IOException {
    AttributeTable<T> table = layer.table();
    try (JsonGenerator json = FACTORY.createGenerator(out);
        Stream<T> rows = table.rows().get()) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeStringField("name", table.name());
      json.writeStringField("description", table.description());
      json.writeArrayFieldStart("features");
      for (Iterator<T> each = rows.iterator(); each.hasNext(); ) {
        T row = each.next();
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (Attribute<T> attribute : table.attributes()) {
          json.writeObjectField(attribute.name(), attribute.cell(row));
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        writeGeometry(layer.shapeOf().apply(row), json);
        json.writeEndObject();
        json.writeRaw('\n');
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Every shape is a multipolygon, so that a GIS sees one type in the layer. */
  private static void writeGeometry(@Nullable Shape shape, JsonGenerator json) throws IOException {
    if (shape == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("type", "MultiPolygon");
    json.writeArrayFieldStart("coordinates");
    MultiPolygon polygons = shape.geometry();
    for (int part = 0; part < polygons.getNumGeometries(); part++) {
      Polygon polygon = (Polygon) polygons.getGeometryN(part);
      json.writeStartArray();
      writeRing(polygon.getExteriorRing(), true, json);
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        writeRing(polygon.getInteriorRingN(hole), false, json);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** An outer ring runs anticlockwise, and a hole clockwise (section 3.1.6). */
  private static void writeRing(LinearRing ring, boolean isOuter, JsonGenerator json)
      throws IOException {
    boolean runsRight = Orientation.isCCWArea(ring.getCoordinates()) == isOuter;
    json.writeStartArray();
    for (Coordinate point : (runsRight ? ring : ring.reverse()).getCoordinates()) {
      json.writeArray(new double[] {point.x, point.y}, 0, 2);
    }
    json.writeEndArray();
  }
}
