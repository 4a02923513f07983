package org.quenda.results.optimizations;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.pipeline.OutboxStore;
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

  /** Stores a request for a worker to answer, and returns the id under which to look it up. */
  public String accept(Request request) {
    return acceptFrom(null, request);
  }

  /**
   * Accepts a request that only its asker may read through the API.
   *
   * @param asker the subject of whoever is signed in; null if sign-in is off
   */
  public String acceptFrom(@Nullable String asker, Request request) {
    return accept(UUID.randomUUID().toString(), asker, request);
  }

  /** Accepts a request, unless this engine version was already asked it within this scope. */
  public String acceptOnce(String scope, Request request) {
    String key = Result.ENGINE_VERSION + " " + scope + " " + OutboxStore.textOf(request);
    return accept(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).toString(), null, request);
  }

  private String accept(String id, @Nullable String asker, Request request) {
    jdbi.useTransaction(
        transaction -> {
          if (new OptimizationStore(transaction).addIfAbsent(id, asker, request)) {
            outbox.add(transaction, this, null, List.of(new Work(id, request)));
          }
        });
    outbox.wake();
    return id;
  }

  /** Returns the optimisation with this id, whoever asked for it. */
  public Optional<Optimization> lookUp(String id) {
    return storedFor(null, id).map(OptimizationStore.Stored::read);
  }

  /** Returns an optimisation as stored, if it is this asker's. A null asker may read any. */
  Optional<OptimizationStore.Stored> storedFor(@Nullable String asker, String id) {
    return jdbi.withHandle(handle -> new OptimizationStore(handle).find(id, asker));
  }

  @Override
  public String kind() {
    return "optimization";
  }

  @Override
  public void store(Handle transaction, List<Answer> answers) {
    answers.forEach(new OptimizationStore(transaction)::finish);
  }
}
