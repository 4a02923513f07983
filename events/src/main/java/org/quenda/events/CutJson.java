package org.quenda.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.message.Message;

/**
 * A cut that is sold or done: {@code {"age", "systematicPercent", "lowPercent"}}, or {@code {"age",
 * "felling": true}}.
 */
public final class CutJson {
  private CutJson() {}

  /** Reads a cut. {@code when} names the field that dates it, such as "age" or "year". */
  public static FixedCut read(Fields cut, String when) {
    cut.only(when, "felling", "systematicPercent", "lowPercent");
    boolean hasRemoval = cut.has("systematicPercent") || cut.has("lowPercent");
    if (cut.flag("felling") == hasRemoval) {
      throw new InvalidInputException(cut.path("felling"), Message.of("request-cut-of-no-kind"));
    }
    int at = cut.whole(when);
    return hasRemoval
        ? FixedCut.of(
            new Thinning(at, percent(cut, "systematicPercent"), percent(cut, "lowPercent")))
        : new FixedCut(at, null);
  }

  public static ObjectNode write(FixedCut cut, String when) {
    ObjectNode json = Json.object().put(when, cut.age());
    return cut.thinning() == null
        ? json.put("felling", true)
        : json.setAll(ScheduleJson.write(cut.thinning()).<ObjectNode>without("age"));
  }

  private static double percent(Fields cut, String name) {
    double percent = cut.number(name, 0);
    if (percent < 0 || percent >= 100) {
      throw new InvalidInputException(
          cut.path(name), Message.of("request-percent-under-100", "value", percent));
    }
    return percent;
  }
}
