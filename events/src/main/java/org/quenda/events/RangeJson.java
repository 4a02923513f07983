package org.quenda.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.quenda.simulator.ranges.GrowthErrors;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.Ranges;

/** Ranges, and the errors that they rest on, as JSON. */
public final class RangeJson {
  private RangeJson() {}

  public static ObjectNode write(LikelyRange range) {
    return Json.object().put("low", range.low()).put("high", range.high());
  }

  public static ObjectNode write(GrowthErrors errors) {
    return Json.object().put("stocked", errors.stocked()).put("sparse", errors.sparse());
  }

  /** Adds a schedule's ranges to the JSON of its result, which already has its cuts. */
  static void addTo(ObjectNode result, Ranges ranges) {
    result.set("valueRange", write(ranges.value()));
    result.put("rangesTested", ranges.tested());
    for (int i = 0; i < ranges.revenues().size(); i++) {
      ((ObjectNode) result.path("cuts").path(i))
          .set("revenueRange", write(ranges.revenues().get(i)));
    }
  }

  /** Reads the ranges of a result that has them. */
  static Ranges readFrom(Fields result) {
    return new Ranges(
        readRange(result.object("valueRange")),
        result.objects("cuts").stream().map(cut -> readRange(cut.object("revenueRange"))).toList(),
        result.flag("rangesTested"));
  }

  private static LikelyRange readRange(Fields range) {
    return new LikelyRange(range.number("low"), range.number("high"));
  }

  /** An error that is not given is the usual one. */
  public static GrowthErrors readErrors(Fields errors) {
    errors.only("stocked", "sparse");
    return new GrowthErrors(
        errors.number("stocked", GrowthErrors.USUAL.stocked()),
        errors.number("sparse", GrowthErrors.USUAL.sparse()));
  }
}
