package org.quenda.kafka;

import static java.lang.Math.min;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.quenda.events.Json;
import org.quenda.events.Topics;
import org.quenda.simulator.InvalidInputException;

/** JSON in and out of Kafka messages, which are read as bytes so that reading can never fail. */
public final class Messages {
  private Messages() {}

  /** Throws {@link InvalidInputException} unless the message holds one JSON object. */
  public static ObjectNode read(ConsumerRecord<byte[], byte[]> message) {
    if (!(Json.parse(valueOf(message)) instanceof ObjectNode object)) {
      throw new InvalidInputException(Json.WHOLE, "must be an object, {...}");
    }
    return object;
  }

  /** Every message has a key, since those without one reach only some partitions. */
  public static ProducerRecord<String, byte[]> of(String topic, String key, JsonNode json) {
    return new ProducerRecord<>(topic, key, Json.bytes(json));
  }

  /**
   * Says where an unreadable message lies, why it cannot be read, and what its first 64 KB hold.
   */
  public static ProducerRecord<String, byte[]> deadLetter(
      ConsumerRecord<byte[], byte[]> message, String reason) {
    byte[] value = valueOf(message);
    ObjectNode letter =
        Json.object()
            .put("topic", message.topic())
            .put("partition", message.partition())
            .put("offset", message.offset())
            .put("reason", reason)
            .put("bytes", value.length)
            .put("valueBase64", Arrays.copyOf(value, min(value.length, Json.MAX_REQUEST_BYTES)));
    return of(Topics.DEAD_LETTERS, placeOf(message), letter);
  }

  /** A key for the answer to a message that names none. */
  public static String placeOf(ConsumerRecord<byte[], byte[]> message) {
    return message.topic() + "/" + message.partition() + "/" + message.offset();
  }

  private static byte[] valueOf(ConsumerRecord<byte[], byte[]> message) {
    return Objects.requireNonNullElse(message.value(), new byte[0]);
  }
}
