package org.quenda.results.estates;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.quenda.events.CutJson;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.planning.market.Quote;
import org.quenda.results.markets.MarketJson;
import org.quenda.sheets.plans.Line;
import org.quenda.sheets.plans.Plan;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.FixedCut;

/**
 * A stand as it is recorded, with its last answer. All of that is null until it has had one.
 *
 * @param line its plan, or why it has none
 * @param overdue by calendar year
 */
public record StandPlan(
    StandRow record,
    boolean stale,
    @Nullable Line line,
    @Nullable Quote prices,
    @Nullable Request request,
    @Nullable FixedCut overdue) {
  static StandPlan of(Estate estate, StoredStand stand) {
    StoredPlan plan = stand.plan();
    boolean stale = !stand.isCurrent(estate);
    return plan == null
        ? new StandPlan(stand.record(), true, null, null, null, null)
        : new StandPlan(
            stand.record(),
            stale,
            plan.line(stale),
            plan.prices(),
            plan.request(),
            plan.overdueIn(estate.year(), stand.record()));
  }

  public @Nullable Plan plan() {
    return line == null ? null : line.plan();
  }

  public @Nullable BadRow failure() {
    return line == null ? null : line.badRow();
  }

  public ObjectNode toJson() {
    if (line == null || prices == null) {
      return Json.object().put("id", record.id()).put("stale", true);
    }
    FixedCut locked = record.log().locked();
    ObjectNode json = line.toJson().put("stale", stale);
    json.set("prices", MarketJson.write(prices));
    json.set("overdue", overdue == null ? null : CutJson.write(overdue, "year"));
    json.set("lockedCut", locked == null ? null : CutJson.write(locked, "year"));
    return json.set("request", request == null ? null : RequestJson.write(request));
  }
}
