package org.quenda.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.quenda.simulator.ranges.GrowthErrors;
import org.quenda.simulator.ranges.LikelyRange;

/** Ranges, and the errors that they rest on, as JSON. */
public final class RangeJson {
  private RangeJson() {}

  public static ObjectNode write(LikelyRange range) {
    return Json.object().put("low", range.low()).put("high", range.high());
  }

  public static ObjectNode write(GrowthErrors errors) {
    return Json.object().put("stocked", errors.stocked()).put("sparse", errors.sparse());
  }

  /** An error that is not given is the usual one. */
  public static GrowthErrors readErrors(Fields errors) {
    errors.only("stocked", "sparse");
    return new GrowthErrors(
        errors.number("stocked", GrowthErrors.USUAL.stocked()),
        errors.number("sparse", GrowthErrors.USUAL.sparse()));
  }
}
