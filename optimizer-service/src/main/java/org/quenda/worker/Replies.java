package org.quenda.worker;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.events.Topics;
import org.quenda.kafka.KafkaRecords;
import org.quenda.operations.RequestId;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.SaneMoney;
import org.quenda.simulator.message.Message;

/** Gives every message on a request topic exactly one reply, whatever it holds. */
public final class Replies {
  private static final Logger LOG = Logger.getLogger(Replies.class);

  private static final Timer OPTIMIZATIONS = Metrics.timer("quenda.optimizations");

  private Replies() {}

  /**
   * Returns the reply to a message: a result or a failure that carries the request, or a dead
   * letter if the message is unreadable.
   */
  public static ProducerRecord<String, byte[]> to(ConsumerRecord<byte[], byte[]> message) {
    ObjectNode request;
    try {
      if (message.value() != null && message.value().length > Json.MAX_REQUEST_BYTES) {
        throw Json.tooLarge();
      }
      request = KafkaRecords.read(message);
    } catch (InvalidInputException unreadable) {
      return KafkaRecords.deadLetter(message, unreadable);
    }
    String id = RequestJson.idOf(request);
    String key = id == null ? KafkaRecords.positionOf(message) : id;
    return RequestId.during(
        key,
        () -> {
          long start = System.nanoTime();
          ObjectNode answer = answer(id, request);
          Duration time = Duration.ofNanos(System.nanoTime() - start);
          OPTIMIZATIONS.record(time);
          LOG.logf(
              message.topic().equals(Topics.REQUESTS) ? Logger.Level.DEBUG : Logger.Level.INFO,
              "Answered in %d ms",
              time.toMillis());
          return KafkaRecords.of(Topics.RESULTS, key, answer.set("request", request));
        });
  }

  private static ObjectNode answer(@Nullable String id, ObjectNode request) {
    try {
      Request read = RequestJson.read(request);
      SaneMoney.checkAllButEntryCost(read.economics());
      return ResultJson.write(Planner.answer(read));
    } catch (InvalidInputException invalid) {
      return ResultJson.failure(id, invalid);
    } catch (RuntimeException fault) {
      LOG.errorf(fault, "The optimiser failed on %s", request);
      return ResultJson.failure(
          id,
          new InvalidInputException(
              Json.WHOLE,
              Message.of("optimizer-failed", "fault", Message.of("optimizer-see-log"))));
    }
  }
}
