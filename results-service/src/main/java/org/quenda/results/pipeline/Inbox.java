package org.quenda.results.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Metrics;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;

/** Stores each result once, however often it arrives, and only if it answers a request of ours. */
@Singleton
public class Inbox {
  private static final Pattern OUR_ID = Pattern.compile("[0-9a-f-]{36}");

  private record Pending(
      String id, String kind, @Nullable String batch, String subject, String request) {}

  private final Counter stored = Metrics.counter("quenda.results.stored");
  private final Jdbi jdbi;
  private final Outbox outbox;
  private final List<Requester> requesters;

  public Inbox(Jdbi jdbi, Outbox outbox, @All List<Requester> requesters) {
    this.jdbi = jdbi;
    this.outbox = outbox;
    // In one order, so that transactions take their locks in one order.
    this.requesters = requesters.stream().sorted(Comparator.comparing(Requester::kind)).toList();
  }

  /**
   * Stores these results in one transaction.
   *
   * @throws InvalidInputException if one is malformed; then none is stored
   */
  public void store(List<ObjectNode> results) {
    Map<String, List<ObjectNode>> byId = new HashMap<>();
    for (ObjectNode result : results) {
      Fields.of(result).object("request");
      String id = result.path("id").asText();
      if (OUR_ID.matcher(id).matches()) {
        byId.computeIfAbsent(id, unused -> new ArrayList<>()).add(result);
      }
    }
    if (!byId.isEmpty()) {
      stored.increment(jdbi.inTransaction(transaction -> store(transaction, byId)));
      outbox.wake();
    }
  }

  private int store(Handle transaction, Map<String, List<ObjectNode>> byId) {
    List<Pending> pending = lockPending(transaction, byId.keySet());
    List<String> answered = new ArrayList<>();
    for (Requester requester : requesters) {
      List<Requester.Answer> answers = new ArrayList<>();
      for (Pending request : pending) {
        if (request.kind().equals(requester.kind())) {
          // Anyone who reads the topic knows the id, so the request that was answered must match
          // too.
          byId.getOrDefault(request.id(), List.of()).stream()
              .filter(result -> Json.text(result.get("request")).equals(request.request()))
              .findFirst()
              .ifPresent(
                  result -> {
                    answers.add(answer(request, result));
                    answered.add(request.id());
                  });
        }
      }
      if (!answers.isEmpty()) {
        requester.store(transaction, answers);
      }
    }
    return transaction
        .createUpdate("DELETE FROM outbox WHERE id = ANY(?)")
        .bindArray(0, String.class, answered)
        .execute();
  }

  private static List<Pending> lockPending(Handle transaction, Set<String> ids) {
    return transaction
        .createQuery(
            "SELECT id, kind, batch, subject, request FROM outbox WHERE id = ANY(?) ORDER BY id FOR"
                + " UPDATE")
        .bindArray(0, String.class, ids)
        .map(
            (row, context) ->
                new Pending(
                    row.getString(1),
                    row.getString(2),
                    row.getString(3),
                    row.getString(4),
                    row.getString(5)))
        .list();
  }

  private static Requester.Answer answer(Pending pending, ObjectNode message) {
    ObjectNode result = Json.object().setAll(message);
    Request request = RequestJson.read(result.remove("request"));
    return new Requester.Answer(
        pending.batch(),
        pending.subject(),
        request,
        result,
        ResultJson.isFailure(result) ? null : ResultJson.read(result));
  }
}
