package org.quenda.sheets.plans;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.ResultJson;
import org.quenda.events.StandJson;

/**
 * A plan as JSON: its result, with the stand that was planned and what the result means in calendar
 * years.
 */
final class PlanJson {
  private PlanJson() {}

  static ObjectNode write(Plan plan) {
    NextAction next = NextAction.of(plan);
    ObjectNode json =
        Json.object()
            .put("id", plan.row().id())
            .put("row", plan.row().row())
            .put("checkOnTheGround", !plan.doubts().isEmpty());
    plan.assumed().forEach(json.putArray("assumed")::add);
    json.putObject("nextAction")
        .put("kind", Fields.nameOf(next.kind()))
        .put("year", next.year())
        .put("text", next.text());
    json.put("asOf", plan.year())
        .put("areaHa", plan.row().hectares())
        .set("stand", StandJson.write(plan.stand()));
    json.setAll(
        ResultJson.write(plan.result().withWarnings(plan.row().warningsIn(plan.year())))
            .put("id", plan.row().id()));
    json.get("cuts")
        .forEach(cut -> ((ObjectNode) cut).put("year", plan.yearAt(cut.get("age").asInt())));
    json.withObject("/explanation/nextCut")
        .put("earliestYear", plan.yearAt(plan.explanation().earliestAge()))
        .put("latestYear", plan.yearAt(plan.explanation().latestAge()));
    ArrayNode notes = json.putArray("notes").add(Assumptions.NOT_CHECKED);
    Assumptions.ofOldCosts(plan.request().economics()).ifPresent(notes::add);
    return json;
  }
}
