package org.quenda.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.management.Advice;

/** The field rule's advice as JSON. */
public final class AdviceJson {
  private AdviceJson() {}

  public static ObjectNode write(@Nullable String id, Advice advice) {
    ObjectNode json =
        ResultJson.withId(id)
            .put("action", Fields.nameOf(advice.action()))
            .put("message", advice.message())
            .put("rotation", advice.rotation())
            .put("thinAboveBasalArea", advice.thinAboveBasalArea())
            .put("thinToBasalArea", advice.thinToBasalArea());
    json.set("thinning", advice.thinning() == null ? null : ScheduleJson.write(advice.thinning()));
    json.set("warnings", WarningJson.write(advice.warnings()));
    return MessageJson.addTo(json, advice.text());
  }
}
