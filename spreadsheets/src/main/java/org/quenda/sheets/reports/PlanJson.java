package org.quenda.sheets.reports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.ResultJson;
import org.quenda.events.StandJson;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.planning.plan.Terms;
import org.quenda.simulator.Regime;
import org.quenda.simulator.Use;
import org.quenda.simulator.message.Message;

/** Writes a plan as JSON: its result, with the stand that was planned and the calendar years. */
final class PlanJson {
  private PlanJson() {}

  /** Writes a plan. Its regime is named only if the terms are given, or it has its own. */
  static ObjectNode write(Plan plan, @Nullable Terms terms) {
    NextAction next = NextAction.of(plan);
    ObjectNode json =
        Json.object()
            .put("id", plan.id())
            .put("row", plan.known().details().row())
            .put("checkOnTheGround", !plan.doubts().isEmpty());
    putInEnglish(json.putArray("assumed"), plan.assumed());
    json.putObject("nextAction")
        .put("kind", Fields.nameOf(next.kind()))
        .put("year", next.year())
        .put("text", next.text().english());
    json.put("asOf", plan.year())
        .put("areaHa", plan.hectares())
        .set("stand", StandJson.write(plan.stand()));
    if (plan.use() != Use.PRODUCTIVE) {
      json.put("use", plan.use().id());
    }
    String regime =
        terms == null ? plan.known().rules().regime() : RegimeText.regimeOf(plan, terms.regimes());
    if (regime != null && !regime.equals(Regime.FREE.name())) {
      json.put("regime", regime);
    }
    json.setAll(
        ResultJson.write(
            plan.reported()
                .withReserve(plan.result().reserve())
                .withRanges(plan.staysBare() ? null : PlanRanges.of(plan))));
    json.get("cuts")
        .forEach(cut -> ((ObjectNode) cut).put("year", plan.yearAt(cut.get("age").asInt())));
    if (plan.schedule().hasCuts()) {
      json.withObject("/explanation/nextCut")
          .put("earliestYear", plan.yearAt(plan.explanation().earliestAge()))
          .put("latestYear", plan.yearAt(plan.explanation().latestAge()));
    }
    plan.ruledOut().forEach(other -> json.withArray("/explanation/ruledOut").add(other.id()));
    MarkingJson.addTo(json, plan, terms == null ? null : terms.tonnesPerCubicMetre());
    putInEnglish(json.putArray("notes"), Cautions.about(plan));
    return json;
  }

  private static void putInEnglish(ArrayNode array, List<Message> messages) {
    messages.forEach(message -> array.add(message.english()));
  }
}
