package org.quenda.results.figures;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import org.quenda.events.Json;

/** A point of a curve. */
public record Point(double x, double y) {
  static ArrayNode toJson(List<Point> points) {
    ArrayNode json = Json.array();
    points.forEach(point -> json.addArray().add(Json.number(point.x)).add(point.y));
    return json;
  }
}
