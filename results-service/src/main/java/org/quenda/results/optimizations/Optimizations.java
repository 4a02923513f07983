package org.quenda.results.optimizations;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.Result;
import org.quenda.results.database.PagedQueries;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.pipeline.Requester;

/** Stores single requests and their results. */
@Singleton
public class Optimizations implements Requester {
  private final Jdbi jdbi;
  private final Outbox outbox;

  public Optimizations(Jdbi jdbi, Outbox outbox) {
    this.jdbi = jdbi;
    this.outbox = outbox;
  }

  /** Stores a request for a worker to answer, and gives the id under which to find it. */
  public String accept(Request request) {
    return acceptFrom(null, request);
  }

  /** The same, for someone who is signed in, and alone may read it. */
  public String acceptFrom(@Nullable String asker, Request request) {
    return accept(UUID.randomUUID().toString(), asker, request);
  }

  /** The same request, in the same scope, is asked only once of one engine version. */
  public String acceptOnce(String scope, Request request) {
    String key = Result.ENGINE_VERSION + " " + scope + " " + Json.text(RequestJson.write(request));
    return accept(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).toString(), null, request);
  }

  private String accept(String id, @Nullable String asker, Request request) {
    jdbi.useTransaction(
        transaction -> {
          if (transaction.execute(
                  "INSERT INTO optimization (id, asker, status, request) VALUES (?, CAST(? AS VARCHAR), 'pending', ?) ON CONFLICT DO NOTHING",
                  id,
                  asker,
                  Json.text(RequestJson.write(request)))
              > 0) {
            outbox.add(transaction, this, null, List.of(new Work(id, request)));
          }
        });
    outbox.wake();
    return id;
  }

  /** Its id, status and request, and its result once it has one. */
  public Optional<ObjectNode> find(String id) {
    return jdbi.withHandle(handle -> find(handle, id));
  }

  /** Only if this asker asked it; any for null. */
  public Optional<ObjectNode> findFor(@Nullable String asker, String id) {
    String sql = "SELECT 1 FROM optimization WHERE id = ? AND asker = ?";
    return find(id)
        .filter(
            found ->
                asker == null || !PagedQueries.items(jdbi, sql, row -> 1, id, asker).isEmpty());
  }

  @Override
  public String kind() {
    return "optimization";
  }

  @Override
  public void store(Handle transaction, List<Answer> answers) {
    for (Answer answer : answers) {
      String id = answer.subject();
      String givenId =
          find(transaction, id).map(found -> RequestJson.idOf(found.get("request"))).orElse(id);
      transaction.execute(
          "UPDATE optimization SET status = ?, result = ? WHERE id = ?",
          answer.result() == null ? "failed" : "done",
          answer.resultWithId(givenId),
          id);
    }
  }

  private static Optional<ObjectNode> find(Handle handle, String id) {
    return handle
        .select("SELECT status, request, result FROM optimization WHERE id = ?", id)
        .map(
            (row, context) -> {
              ObjectNode json = Json.object().put("id", id).put("status", row.getString("status"));
              json.set("request", Json.parse(row.getString("request")));
              String result = row.getString("result");
              json.set("result", result == null ? null : Json.parse(result));
              return json;
            })
        .findOne();
  }
}
