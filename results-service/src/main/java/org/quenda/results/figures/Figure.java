package org.quenda.results.figures;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.simulator.management.Input;

/**
 * One panel of one of the paper's figures.
 *
 * @param by what differs between its curves, or null
 * @param thinning the one that it is about, counted from 1, or null
 */
public record Figure(
    int number,
    String x,
    String y,
    @Nullable Input by,
    @Nullable Integer thinning,
    Conditions conditions,
    List<Curve> curves) {
  /** Where a curve comes from. */
  public enum Source {
    RUN,
    REFITTED,
    PUBLISHED
  }

  /** Whether a curve is of the stand before a thinning or after it, if either. */
  public enum Part {
    WHOLE,
    BEFORE,
    AFTER
  }

  /** Its level is that of the figure's {@code by}, or in figure 8 the number of its thinning. */
  public record Curve(Source source, Part part, @Nullable Double level, List<Point> points) {}

  ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("figure", number)
            .put("x", x)
            .put("y", y)
            .put("by", by == null ? null : by.id())
            .put("thinning", thinning);
    conditions
        .values()
        .forEach((input, value) -> json.withObjectProperty("conditions").put(input.id(), value));
    ArrayNode array = json.putArray("curves");
    curves.forEach(
        curve ->
            array
                .addObject()
                .put("source", Fields.nameOf(curve.source))
                .put("part", Fields.nameOf(curve.part))
                .put("level", curve.level)
                .set("points", Point.toJson(curve.points)));
    return json;
  }
}
