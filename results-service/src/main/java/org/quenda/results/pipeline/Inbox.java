package org.quenda.results.pipeline;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Metrics;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.simulator.InvalidInputException;

/** Stores each result once, however often it arrives, and only if it answers a request of ours. */
@Singleton
public class Inbox {
  private static final Pattern OUR_ID = Pattern.compile("[0-9a-f-]{36}");

  private final Counter stored = Metrics.counter("quenda.results.stored");
  private final Jdbi jdbi;
  private final Outbox outbox;
  private final List<Requester> requesters;

  public Inbox(Jdbi jdbi, Outbox outbox, @All List<Requester> requesters) {
    this.jdbi = jdbi;
    this.outbox = outbox;
    // Sorted, so that every transaction locks the requesters' rows in the same order.
    this.requesters = requesters.stream().sorted(Comparator.comparing(Requester::kind)).toList();
  }

  /**
   * Stores these answers in one transaction.
   *
   * @throws InvalidInputException if one is malformed; then none is stored
   */
  public void store(List<AnswerJson> messages) {
    Map<String, List<AnswerJson>> byId =
        messages.stream()
            .filter(message -> OUR_ID.matcher(message.id()).matches())
            .collect(Collectors.groupingBy(AnswerJson::id));
    if (!byId.isEmpty()) {
      stored.increment(jdbi.inTransaction(transaction -> store(transaction, byId)));
      outbox.wake();
    }
  }

  /** Returns the number of requests that were answered. */
  private int store(Handle transaction, Map<String, List<AnswerJson>> byId) {
    OutboxStore requests = new OutboxStore(transaction);
    List<OutboxStore.Pending> pending = requests.lock(byId.keySet());
    List<String> answered = new ArrayList<>();
    for (Requester requester : requesters) {
      List<Requester.Answer> answers = new ArrayList<>();
      for (OutboxStore.Pending request : pending) {
        if (request.kind().equals(requester.kind())) {
          byId.getOrDefault(request.id(), List.of()).stream()
              .filter(message -> message.answers(request))
              .findFirst()
              .ifPresent(
                  message -> {
                    answers.add(message.toAnswer(request));
                    answered.add(request.id());
                  });
        }
      }
      if (!answers.isEmpty()) {
        requester.store(transaction, answers);
      }
    }
    return requests.remove(answered);
  }
}
