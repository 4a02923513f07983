package org.quenda.results.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.kafka.KafkaRecords;

/**
 * A message from the results topic, as its worker wrote it: a result or a failure, and the request
 * that it answers. The result is read only if it answers one of this service's requests.
 */
public final class AnswerJson {
  private final String id;
  private final JsonNode request;
  private final ObjectNode result;

  /** Throws an {@code InvalidInputException} unless the message is JSON that holds a request. */
  public AnswerJson(ConsumerRecord<byte[], byte[]> message) {
    result = KafkaRecords.read(message);
    Fields.of(result).object("request");
    request = result.remove("request");
    id = result.path("id").asText();
  }

  String id() {
    return id;
  }

  /** Anyone who reads the topic knows a request's id, so the whole request has to match. */
  boolean answers(OutboxStore.Pending pending) {
    return Json.text(request).equals(pending.request());
  }

  Requester.Answer toAnswer(OutboxStore.Pending pending) {
    boolean failed = ResultJson.isFailure(result);
    return new Requester.Answer(
        pending.batch(),
        pending.subject(),
        RequestJson.read(request),
        failed ? null : ResultJson.read(result),
        failed ? ResultJson.readFailure(result) : null,
        this);
  }

  String resultWithId(@Nullable String newId) {
    return Json.text(result.put("id", newId));
  }
}
