package org.quenda.worker;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.events.Topics;
import org.quenda.kafka.Messages;
import org.quenda.simulator.InvalidInputException;

/** Gives every message on a request topic exactly one reply, whatever it holds. */
public final class Replies {
  private static final Logger LOG = Logger.getLogger(Replies.class);

  private Replies() {}

  /** A result or a failure, with the request as it came; or else a dead letter. */
  public static ProducerRecord<String, byte[]> to(ConsumerRecord<byte[], byte[]> message) {
    ObjectNode request;
    try {
      if (message.value() != null && message.value().length > Json.MAX_REQUEST_BYTES) {
        throw Json.tooLarge();
      }
      request = Messages.read(message);
    } catch (InvalidInputException unreadable) {
      return Messages.deadLetter(message, unreadable.getMessage());
    }
    String id = RequestJson.idOf(request);
    return Messages.of(
        Topics.RESULTS,
        id == null ? Messages.placeOf(message) : id,
        answer(id, request).set("request", request));
  }

  private static ObjectNode answer(@Nullable String id, ObjectNode request) {
    try {
      return ResultJson.write(Planner.answer(RequestJson.read(request)));
    } catch (InvalidInputException invalid) {
      return ResultJson.failure(id, invalid);
    } catch (RuntimeException fault) {
      LOG.errorf(fault, "The optimiser failed on %s", request);
      return ResultJson.failure(
          id, new InvalidInputException(Json.WHOLE, "the optimiser failed on it: " + fault));
    }
  }
}
