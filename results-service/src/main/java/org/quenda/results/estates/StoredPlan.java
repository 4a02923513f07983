package org.quenda.results.estates;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quenda.events.CutJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.planning.market.Quote;
import org.quenda.results.markets.MarketJson;
import org.quenda.sheets.plans.Line;
import org.quenda.sheets.plans.Plan;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandRow;
import org.quenda.sheets.stands.StandRowJson;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;

/**
 * A stand's last answer, with all that it rests on.
 *
 * @param request null if the stand could not even be grown to the year
 * @param answer a result, or a failure
 * @param overdue a cut of an earlier plan, by calendar year, whose year passed with none recorded
 */
record StoredPlan(
    int year,
    StandRow record,
    Quote prices,
    @Nullable Request request,
    JsonNode answer,
    @Nullable FixedCut overdue) {
  static StoredPlan read(JsonNode json) {
    Fields plan = Fields.of(json);
    return new StoredPlan(
        plan.whole("year"),
        StandRowJson.read(json.get("record")),
        MarketJson.readQuote(json.get("prices")),
        plan.has("request") ? RequestJson.read(json.get("request")) : null,
        json.get("answer"),
        plan.has("overdue") ? CutJson.read(plan.object("overdue"), "year") : null);
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("year", year);
    json.set("record", StandRowJson.write(record));
    json.set("prices", MarketJson.write(prices));
    json.set("request", request == null ? null : RequestJson.write(request));
    json.set("answer", answer);
    return json.set("overdue", overdue == null ? null : CutJson.write(overdue, "year"));
  }

  /** Empty for a failure. */
  Optional<Plan> plan(boolean stale) {
    return request == null || ResultJson.isFailure(answer)
        ? Optional.empty()
        : Optional.of(new Plan(record, year, request, ResultJson.read(answer), stale));
  }

  Line line(boolean stale) {
    return plan(stale)
        .map(Line::of)
        .orElseGet(
            () ->
                Line.of(
                    BadRow.of(
                        record.id(),
                        record.row(),
                        new InvalidInputException(
                            answer.at("/error/field").asText(),
                            answer.at("/error/message").asText()))));
  }

  /**
   * What is overdue in a year, for the stand as it is then recorded. It stays so until a cut or a
   * new measurement is recorded, or a year passes in which no cut was planned.
   */
  @Nullable FixedCut overdueIn(int today, StandRow now) {
    if (!now.log().cuts().equals(record.log().cuts())
        || !now.measured().equals(record.measured())
        || !(now.measured() instanceof MeasuredStand)) {
      return null;
    }
    if (today == year) {
      return overdue;
    }
    return plan(false)
        .map(
            plan ->
                FixedCut.firstOf(plan.simulation().schedule())
                    .at(plan.yearAt(plan.simulation().schedule().firstAge())))
        .filter(first -> first.age() < today)
        .map(first -> Objects.requireNonNullElse(overdue, first))
        .orElse(null);
  }
}
