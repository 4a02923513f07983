package org.quenda.results.estates;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.sheets.plans.NextAction;
import org.quenda.sheets.plans.Plan;
import org.quenda.sheets.plans.Totals;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.Grade;

/**
 * An estate's running totals. Whoever stores a plan or changes a stand updates them in the same
 * transaction, under the estate's lock.
 */
final class Ledger {
  /** Raised when a plan comes to count differently, so that stored ledgers are made again. */
  private static final int VERSION = 1;

  private final Estate estate;
  private final Sums sums;

  /** The last change in the history before the latest prices came. */
  private long priceMark;

  private Ledger(Estate estate, JsonNode stored) {
    this.estate = estate;
    sums = new Sums(stored.path("sums"));
    priceMark = stored.path("priceMark").asLong();
    if (stored.path("touched").asLong() < estate.touched()) {
      sums.set("answered", 0);
      sums.set("failed", 0);
    }
  }

  /** For reading. */
  static Ledger of(Handle handle, Estate estate) {
    return find(handle, estate)
        .orElseGet(
            () ->
                handle.inTransaction(
                    transaction -> open(transaction, Estate.lock(transaction, estate.name()))));
  }

  /** For a locked estate. It is made from the stored plans if need be. */
  static Ledger open(Handle transaction, Estate estate) {
    return find(transaction, estate).orElseGet(() -> rebuild(transaction, estate));
  }

  void save(Handle transaction) {
    ObjectNode json =
        Json.object()
            .put("version", VERSION)
            .put("touched", estate.touched())
            .put("priceMark", priceMark);
    transaction.execute(
        "UPDATE ledger SET content = ? WHERE estate_id = ?",
        Json.text(json.set("sums", sums.toJson())),
        estate.id());
    if (pending() == 0) {
      transaction.execute(
          "UPDATE estate SET caught_up_at = CURRENT_TIMESTAMP WHERE id = ? AND priced_at IS NOT NULL AND caught_up_at IS NULL",
          estate.id());
    }
  }

  /** A stand's answer for the estate's present revision takes the place of its last. */
  void replace(StoredStand stand, StoredPlan stored, @Nullable Plan now) {
    StoredPlan last = stand.plan();
    Plan before = last == null ? null : last.plan(false).orElse(null);
    if (stand.isCurrent(estate)) {
      sums.add("answered", -1);
      sums.add("failed", before == null ? -1 : 0);
    }
    sums.add("answered", 1);
    sums.add("failed", now == null ? 1 : 0);
    count(before, -1);
    count(now, 1);
    if (last != null
        && before != null
        && now != null
        && !last.prices().equals(stored.prices())
        && last.record().equals(stored.record())) {
      sums.add("priceEffect", (now.value() - before.value()) * now.row().hectares());
    }
  }

  void countChange() {
    sums.add("changes", 1);
  }

  /** Before a stand is deleted. */
  void remove(Handle transaction, StoredStand stand) {
    count(stand.plan() == null ? null : stand.plan().plan(false).orElse(null), -1);
    sums.add(
        "changes",
        -transaction
            .select(
                "SELECT COUNT(*) FROM plan_change WHERE estate_id = ? AND stand_id = ? AND place > ?",
                estate.id(),
                stand.record().id(),
                priceMark)
            .mapTo(Integer.class)
            .one());
  }

  /** Counts the stands anew, after some were added, edited or removed. */
  void recount(Handle transaction) {
    String sql =
        """
        SELECT COUNT(*) AS stands, COUNT(*) FILTER (WHERE planned >= GREATEST(touched, :all)) AS answered,
          COUNT(*) FILTER (WHERE planned >= GREATEST(touched, :all) AND worth IS NULL) AS failed
        FROM stand WHERE estate_id = :id""";
    transaction
        .createQuery(sql)
        .bind("all", estate.touched())
        .bind("id", estate.id())
        .mapToMap(Long.class)
        .one()
        .forEach(sums::set);
    save(transaction);
  }

  /** Prices that come while the last are still being worked in count together with those. */
  void markNewPrices(Handle transaction) {
    if (pending() == 0) {
      priceMark = lastChange(transaction, estate);
      sums.set("changes", 0);
      sums.set("priceEffect", 0);
      save(transaction);
    }
    if (stands() > 0) {
      transaction.execute(
          "UPDATE estate SET priced_at = CURRENT_TIMESTAMP, caught_up_at = NULL WHERE id = ? AND (priced_at IS NULL OR caught_up_at IS NOT NULL)",
          estate.id());
    }
  }

  int stands() {
    return sums.count("stands");
  }

  int pending() {
    return stands() - sums.count("answered");
  }

  int unplanned() {
    return sums.count("failed");
  }

  long priceMark() {
    return priceMark;
  }

  double value() {
    return sums.get("trusted/value") + valueToCheck();
  }

  double valueToCheck() {
    return sums.get("toCheck/value");
  }

  /** The totals as the API gives them, in euros and m³. */
  ObjectNode toJson() {
    ObjectNode json = Json.object();
    for (String group : List.of("trusted", "toCheck")) {
      ObjectNode totals = json.putObject(group).put("stands", sums.count(group + "/stands"));
      List.of("areaHa", "value", "gainOverCustom")
          .forEach(name -> totals.put(name, sums.get(group + "/" + name)));
      ArrayNode years = totals.putArray("years");
      for (int year : sums.yearsUnder(group + "/")) {
        String in = group + "/" + year + "/";
        ObjectNode total = years.addObject().put("year", year);
        List.of("plantings", "thinnings", "fellings")
            .forEach(name -> total.put(name, sums.count(in + name)));
        for (Grade grade : Grade.values()) {
          total.withObjectProperty("volumeByGrade").put(grade.name(), sums.get(in + grade));
        }
        total.put("revenue", sums.get(in + "revenue")).put("cost", sums.get(in + "cost"));
      }
    }
    json.putObject("assumed")
        .put("area", sums.count("withoutArea"))
        .put("species", sums.count("withoutSpecies"))
        .put("year", sums.count("withoutYear"));
    json.putObject("sinceLastPrice")
        .put("valueChange", sums.get("priceEffect"))
        .put("changes", sums.count("changes"));
    return json;
  }

  private void count(@Nullable Plan plan, int sign) {
    if (plan == null) {
      return;
    }
    Totals totals = new Totals();
    totals.add(plan);
    Totals.Group own = totals.trusted().stands() > 0 ? totals.trusted() : totals.toCheck();
    String group = totals.trusted().stands() > 0 ? "trusted/" : "toCheck/";
    BiConsumer<String, Number> add = (name, figure) -> sums.add(name, sign * figure.doubleValue());
    add.accept("withoutArea", totals.withoutArea());
    add.accept("withoutSpecies", totals.withoutSpecies());
    add.accept("withoutYear", totals.withoutYear());
    add.accept(group + "stands", 1);
    add.accept(group + "areaHa", own.hectares());
    add.accept(group + "value", own.value());
    add.accept(group + "gainOverCustom", own.gainOver(Explanation.Alternative.CUSTOM));
    add.accept(group + plan.year() + "/plantings", plan.action() == NextAction.Kind.PLANT ? 1 : 0);
    own.years()
        .forEach(
            (year, total) -> {
              String in = group + year + "/";
              add.accept(in + "thinnings", total.thinnings());
              add.accept(in + "fellings", total.fellings());
              Arrays.stream(Grade.values())
                  .forEach(grade -> add.accept(in + grade, total.logs().of(grade)));
              add.accept(in + "revenue", total.revenue());
              add.accept(in + "cost", total.cuttingCost() + total.tendingCost());
            });
  }

  private static Optional<Ledger> find(Handle handle, Estate estate) {
    return handle
        .select("SELECT content FROM ledger WHERE estate_id = ?", estate.id())
        .mapTo(String.class)
        .findOne()
        .map(Json::parse)
        .filter(json -> json.path("version").asInt() == VERSION)
        .map(json -> new Ledger(estate, json));
  }

  private static Ledger rebuild(Handle transaction, Estate estate) {
    Ledger ledger = new Ledger(estate, Json.object());
    ledger.priceMark = lastChange(transaction, estate);
    StoredStand.forEach(
        transaction,
        estate,
        stand -> {
          Plan plan = stand.plan() == null ? null : stand.plan().plan(false).orElse(null);
          ledger.count(plan, 1);
          StandSearch.index(transaction, estate, stand.record().id(), stand.planned(), plan);
        });
    transaction.execute(
        "INSERT INTO ledger (estate_id, content) VALUES (?, '{}') ON CONFLICT DO NOTHING",
        estate.id());
    ledger.recount(transaction);
    return ledger;
  }

  private static long lastChange(Handle handle, Estate estate) {
    return handle
        .select(
            "SELECT place FROM plan_change WHERE estate_id = ? ORDER BY estate_id DESC, place DESC LIMIT 1",
            estate.id())
        .mapTo(Long.class)
        .findOne()
        .orElse(0L);
  }
}
