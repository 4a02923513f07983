package org.quenda.results.deadletters;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.results.pipeline.Outbox;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Reads a dead letter's content. Any field may be absent, since other systems can write one. */
final class DeadLetterJson {
  private DeadLetterJson() {}

  /** Returns a letter as the API lists it: its content, with "id", "at" and "text". */
  static ObjectNode write(DeadLetter letter) {
    ObjectNode json = (ObjectNode) Json.parse(letter.content());
    return json.put("id", Long.toString(letter.id()))
        .put("at", letter.storedAt().toString())
        .put("text", new String(originalOf(json), UTF_8));
  }

  static String topicOf(DeadLetter letter) {
    return Json.parse(letter.content()).path("topic").asText();
  }

  /**
   * Returns the message to send again: the corrected one, or the original if that is empty.
   *
   * @throws InvalidInputException unless that message is a JSON object
   */
  static Outbox.Outgoing replayOf(DeadLetter letter, byte[] corrected) {
    try {
      JsonNode message =
          Json.parse(corrected.length > 0 ? corrected : originalOf(Json.parse(letter.content())));
      Fields.of(message);
      // A market's prices share a key, and so keep their order.
      String key = message.path("market").asText("replay/" + letter.id());
      return new Outbox.Outgoing(topicOf(letter), key, Json.text(message));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.field(), Message.of("dead-letter-needs-correction", "reason", e.text()));
    }
  }

  private static byte[] originalOf(JsonNode content) {
    try {
      return Base64.getDecoder().decode(content.path("valueBase64").asText());
    } catch (IllegalArgumentException notBase64) {
      return new byte[0];
    }
  }
}
