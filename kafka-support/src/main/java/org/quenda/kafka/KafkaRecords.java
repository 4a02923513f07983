package org.quenda.kafka;

import static java.lang.Math.min;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.quenda.events.Json;
import org.quenda.events.MessageJson;
import org.quenda.events.Topics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** JSON in and out of Kafka messages, which are read as bytes so that reading can never fail. */
public final class KafkaRecords {
  private KafkaRecords() {}

  /** Throws {@link InvalidInputException} unless the message holds one JSON object. */
  public static ObjectNode read(ConsumerRecord<byte[], byte[]> message) {
    if (!(Json.parse(valueOf(message)) instanceof ObjectNode object)) {
      throw new InvalidInputException(Json.WHOLE, Message.of("json-not-an-object"));
    }
    return object;
  }

  /**
   * Makes a message to send. It needs a key, since messages without one reach only some partitions.
   */
  public static ProducerRecord<String, byte[]> of(String topic, String key, JsonNode json) {
    return new ProducerRecord<>(topic, key, Json.bytes(json));
  }

  /** The dead letter for a message that has this error in one of its fields. */
  public static ProducerRecord<String, byte[]> deadLetter(
      ConsumerRecord<byte[], byte[]> message, InvalidInputException error) {
    return deadLetter(
        message, Message.of("dead-letter-field", "field", error.field(), "reason", error.text()));
  }

  /** The dead letter for a reason that is already worded, such as a library's. */
  public static ProducerRecord<String, byte[]> deadLetter(
      ConsumerRecord<byte[], byte[]> message, String reason) {
    return deadLetter(message, Message.verbatim(reason));
  }

  /**
   * The dead letter that says where an unreadable message lies, why it cannot be read, and what its
   * first 64 KB hold.
   */
  public static ProducerRecord<String, byte[]> deadLetter(
      ConsumerRecord<byte[], byte[]> message, Message reason) {
    byte[] value = valueOf(message);
    ObjectNode letter =
        Json.object()
            .put("topic", message.topic())
            .put("partition", message.partition())
            .put("offset", message.offset())
            .put("reason", reason.english())
            .put("bytes", value.length)
            .put("valueBase64", Arrays.copyOf(value, min(value.length, Json.MAX_REQUEST_BYTES)));
    return of(Topics.DEAD_LETTERS, positionOf(message), MessageJson.addTo(letter, reason));
  }

  /**
   * Returns a message's topic, partition and offset. They key the reply to a message that has no
   * id.
   */
  public static String positionOf(ConsumerRecord<byte[], byte[]> message) {
    return message.topic() + "/" + message.partition() + "/" + message.offset();
  }

  private static byte[] valueOf(ConsumerRecord<byte[], byte[]> message) {
    return Objects.requireNonNullElse(message.value(), new byte[0]);
  }
}
