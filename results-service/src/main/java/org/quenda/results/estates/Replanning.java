package org.quenda.results.estates;

import static java.lang.Math.abs;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.ResultJson;
import org.quenda.results.pipeline.Requester;
import org.quenda.sheets.plans.Plan;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Grade;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Replan;

/**
 * Asks the workers for each stale plan, and keeps an answer only if nothing has changed since. Each
 * estate is one batch.
 */
@Singleton
public class Replanning implements Requester {
  static final String KIND = "estate";

  /**
   * A search near the current schedule is enough, unless a long-run price has moved by more than
   * this share.
   */
  private static final double LARGE_MOVE = 0.25;

  private final Clock clock;

  public Replanning(Clock clock) {
    this.clock = clock;
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public List<String> openBatches(Handle transaction) {
    return transaction
        .select(
            "SELECT e.id FROM estate e JOIN market m ON m.name = e.market WHERE e.released < e.revision AND e.quiet_until <= ? AND m.quote IS NOT NULL",
            clock.millis())
        .mapTo(String.class)
        .list();
  }

  @Override
  public List<Work> release(Handle transaction, String id, int most) {
    Estate estate =
        Estate.find(transaction, "WHERE id = ? FOR UPDATE SKIP LOCKED", id).orElse(null);
    Pricing pricing = estate == null ? null : Pricing.of(transaction, estate).orElse(null);
    if (estate == null || pricing == null) {
      return List.of();
    }
    List<StoredStand> stale =
        transaction
            .select(
                StoredStand.SELECT + "AND s.released < ? ORDER BY s.estate_id, s.released LIMIT ?",
                id,
                estate.touched(),
                most)
            .map((row, context) -> StoredStand.of(row))
            .list();
    try (PreparedBatch released =
        transaction.prepareBatch("UPDATE stand SET released = ? WHERE estate_id = ? AND id = ?")) {
      stale.forEach(stand -> released.add(estate.revision(), id, stand.record().id()));
      released.execute();
    }
    List<Work> work = new ArrayList<>();
    Ledger ledger = Ledger.open(transaction, estate);
    for (StoredStand stand : stale) {

      String subject = estate.revision() + ":" + stand.record().id();
      requestOrSettle(transaction, estate, ledger, pricing, stand)
          .ifPresent(request -> work.add(new Work(subject, request)));
    }
    if (work.size() < stale.size()) {
      ledger.save(transaction);
    }
    transaction.execute(
        "UPDATE estate SET optimizations = optimizations + ?, released = ? WHERE id = ?",
        work.size(),
        stale.size() < most ? estate.revision() : 0,
        id);
    return work;
  }

  @Override
  public void store(Handle transaction, List<Answer> answers) {
    for (Map.Entry<String, List<Answer>> batch : Answer.byBatch(answers).entrySet()) {
      Estate estate =
          Estate.find(transaction, "WHERE id = ? FOR UPDATE", batch.getKey()).orElse(null);
      Pricing pricing = estate == null ? null : Pricing.of(transaction, estate).orElse(null);
      if (estate != null && pricing != null) {
        Ledger ledger = Ledger.open(transaction, estate);
        batch.getValue().forEach(answer -> store(transaction, estate, ledger, pricing, answer));
        ledger.save(transaction);
      }
    }
  }

  private void store(
      Handle transaction, Estate estate, Ledger ledger, Pricing pricing, Answer answer) {
    int colon = answer.subject().indexOf(':');
    long revision = Long.parseLong(answer.subject().substring(0, colon));
    String id = answer.subject().substring(colon + 1);
    StoredStand stand = StoredStand.find(transaction, estate, id).orElse(null);
    if (stand != null && stand.isUntouchedSince(revision, estate)) {
      Request request = answer.request().withId(id);
      JsonNode result = Json.parse(answer.resultWithId(id));
      keep(
          transaction,
          estate,
          ledger,
          stand,
          revision,
          answered(estate, pricing, stand, request, result));
    }
  }

  /** No request is needed where the last one would be the same, or where none can be made. */
  private Optional<Request> requestOrSettle(
      Handle transaction, Estate estate, Ledger ledger, Pricing pricing, StoredStand stand) {
    StoredPlan last = stand.plan();
    Request request;
    try {
      request = pricing.requestFor(stand.record());
    } catch (InvalidInputException e) {
      keep(
          transaction,
          estate,
          ledger,
          stand,
          estate.revision(),
          answered(estate, pricing, stand, null, ResultJson.failure(stand.record().id(), e)));
      return Optional.empty();
    }
    if (last != null && last.request() != null && last.request().withReplan(null).equals(request)) {
      keep(
          transaction,
          estate,
          ledger,
          stand,
          estate.revision(),
          answered(estate, pricing, stand, last.request(), last.answer()));
      return Optional.empty();
    }
    return Optional.of(
        request.withReplan(
            Optional.ofNullable(last)
                .flatMap(stored -> stored.plan(true))
                .map(plan -> replan(plan, request, stand))
                .orElse(null)));
  }

  /** Null where the stand is no longer of the same kind, and its schedule says nothing. */
  private static @Nullable Replan replan(Plan last, Request request, StoredStand stand) {
    if (last.stand().getClass() != request.stand().getClass()) {
      return null;
    }
    Economics before = last.request().economics();
    Economics now = request.economics();
    boolean onlyPricesOrYear =
        stand.planned() >= stand.touched()
            && last.request().limits().equals(request.limits())
            && before
                .withPrices(now.prices())
                .withSpot(now.spot())
                .withCarbon(before.carbon().at(now.carbon().pricePerTonneCo2()))
                .equals(now);
    boolean smallMove =
        isSmall(before.carbon().pricePerTonneCo2(), now.carbon().pricePerTonneCo2())
            && Arrays.stream(Grade.values())
                .allMatch(grade -> isSmall(before.prices().of(grade), now.prices().of(grade)));
    return new Replan(
        ChangeWords.stillAhead(last, request.stand()), !(onlyPricesOrYear && smallMove));
  }

  private static boolean isSmall(double from, double to) {
    return abs(to - from) <= LARGE_MOVE * from;
  }

  private static StoredPlan answered(
      Estate estate,
      Pricing pricing,
      StoredStand stand,
      @Nullable Request request,
      JsonNode answer) {
    StoredPlan last = stand.plan();
    return new StoredPlan(
        estate.year(),
        stand.record(),
        pricing.quoteFor(stand.record()),
        request,
        answer,
        last == null ? null : last.overdueIn(estate.year(), stand.record()));
  }

  private void keep(
      Handle transaction,
      Estate estate,
      Ledger ledger,
      StoredStand stand,
      long revision,
      StoredPlan stored) {
    String id = stand.record().id();
    Plan plan = stored.plan(false).orElse(null);
    StoredPlan last = stand.plan();
    transaction.execute(
        last == null
            ? "INSERT INTO plan (content, estate_id, stand_id) VALUES (?, ?, ?)"
            : "UPDATE plan SET content = ? WHERE estate_id = ? AND stand_id = ?",
        Json.text(stored.toJson()),
        estate.id(),
        id);
    StandSearch.index(transaction, estate, id, revision, plan);
    ledger.replace(stand, stored, plan);
    if (last != null) {
      Changes.between(last, stored, stand.planned() < stand.touched() ? stand.cause() : null)
          .ifPresent(
              change -> {
                Changes.record(transaction, estate, id, clock.instant(), change);
                ledger.countChange();
              });
    }
  }
}
