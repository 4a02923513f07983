package org.quenda.results.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.Result;

/** A feature that has workers answer its requests. */
public interface Requester {
  /** Marks its requests in the outbox. It is stored, so it never changes. */
  String kind();

  /** Stores answers, in the transaction that takes their requests from the outbox. */
  void store(Handle transaction, List<Answer> answers);

  /** The ids of its batches that have work still to release. */
  default List<String> openBatches(Handle transaction) {
    return List.of();
  }

  /**
   * Hands over at most so much of a batch's work, and marks that as released. It waits for no lock.
   */
  default List<Work> release(Handle transaction, String batch, int most) {
    return List.of();
  }

  /** A request, under the requester's own key for it. */
  record Work(String subject, Request request) {}

  /**
   * A worker's answer to some {@link Work}.
   *
   * @param resultJson a result or a failure, without the request that it carried
   * @param result the same as read, or null for a failure
   */
  record Answer(
      @Nullable String batch,
      String subject,
      Request request,
      ObjectNode resultJson,
      @Nullable Result result) {
    /** By batch, in order of id, so that two replicas never wait for each other's lock. */
    public static SortedMap<String, List<Answer>> byBatch(List<Answer> answers) {
      return answers.stream()
          .collect(
              Collectors.groupingBy(
                  answer -> Objects.requireNonNull(answer.batch()),
                  TreeMap::new,
                  Collectors.toList()));
    }

    /** The result as JSON text, under the id by which its requester knows it. */
    public String resultWithId(@Nullable String id) {
      return Json.text(resultJson.put("id", id));
    }
  }
}
