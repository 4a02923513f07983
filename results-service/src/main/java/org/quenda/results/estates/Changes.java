package org.quenda.results.estates;

import static java.lang.Math.abs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.ScheduleJson;
import org.quenda.events.Topics;
import org.quenda.results.markets.MarketJson;
import org.quenda.results.pipeline.Announcements;
import org.quenda.sheets.plans.NextAction;
import org.quenda.sheets.plans.Plan;
import org.quenda.sheets.plans.Text;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Simulator;

/** The history of a stand's advice. A plan that is only revalued adds nothing to it. */
final class Changes {
  private Changes() {}

  /**
   * Empty if the advice is the same. The cause is that of a change to the stand itself, if it had
   * one.
   */
  static Optional<ObjectNode> between(
      StoredPlan before, StoredPlan now, @Nullable String ownCause) {
    Plan was = before.plan(true).orElse(null);
    Plan is = now.plan(false).orElse(null);
    List<String> moves =
        was != null && is != null
            ? ChangeWords.moves(was, is)
            : was != null
                ? List.of("it can no longer be planned")
                : is != null ? List.of("it can now be planned") : List.of();
    if (moves.isEmpty()) {
      return Optional.empty();
    }
    Double gain = was != null && is != null ? gain(was, is) : null;
    String gainWords =
        gain == null ? "" : ", " + (gain < -0.5 ? "-" : "+") + Text.whole(abs(gain)) + " €/ha";
    ObjectNode change =
        Json.object()
            .put(
                "text",
                String.join("; ", moves)
                    + gainWords
                    + ", after "
                    + ChangeWords.causes(before, now, ownCause))
            .put("gain", gain);
    change.set("before", was == null ? null : brief(was));
    change.set("after", is == null ? null : brief(is));
    return Optional.of(change.set("prices", MarketJson.write(now.prices())));
  }

  /** Stores a change, and announces it, in the transaction that stores the plan. */
  static void record(
      Handle transaction, Estate estate, String stand, Instant at, ObjectNode change) {
    ObjectNode json =
        Json.object()
            .put("id", UUID.randomUUID().toString())
            .put("estate", estate.name())
            .put("stand", stand)
            .put("at", at.toString())
            .setAll(change);
    transaction.execute(
        "INSERT INTO plan_change (estate_id, stand_id, content) VALUES (?, ?, ?)",
        estate.id(),
        stand,
        Json.text(json));
    Announcements.add(transaction, Topics.PLAN_CHANGES, estate.name() + "/" + stand, json);
  }

  /** Over the old schedule on the new terms; null where that can no longer be followed. */
  private static @Nullable Double gain(Plan was, Plan is) {
    if (was.stand().getClass() != is.stand().getClass()) {
      return null;
    }
    try {
      Economics economics = is.request().economics().withLandValue(is.result().landValue());
      return is.value()
          - (was.staysBare()
              ? 0
              : Simulator.simulate(is.stand(), economics, ChangeWords.stillAhead(was, is.stand()))
                  .value());
    } catch (InvalidInputException inThePast) {
      return null;
    }
  }

  private static ObjectNode brief(Plan plan) {
    ObjectNode json =
        Json.object()
            .put("asOf", plan.year())
            .put("value", plan.value())
            .put("nextAction", NextAction.of(plan.fresh()).text());
    plan.cuts().stream().map(cut -> plan.yearAt(cut.age())).forEach(json.putArray("cutYears")::add);
    return json.set("schedule", ScheduleJson.write(plan.simulation().schedule()));
  }
}
