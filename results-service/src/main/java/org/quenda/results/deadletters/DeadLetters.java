package org.quenda.results.deadletters;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.Topics;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.results.database.PagedQueries;
import org.quenda.results.pipeline.Announcements;
import org.quenda.simulator.InvalidInputException;

/** Keeps what comes on the dead letters' topic, and sends it again. */
@Singleton
public class DeadLetters {
  private static final List<String> READ_BY_QUENDA =
      List.of(Topics.REQUESTS, Topics.INTERACTIVE_REQUESTS, Topics.RESULTS, Topics.PRICES);

  private final Jdbi jdbi;

  public DeadLetters(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  public void store(List<ObjectNode> letters) {
    jdbi.useTransaction(
        transaction ->
            letters.stream()
                .map(Json::text)
                .forEach(
                    letter ->
                        transaction.execute(
                            "INSERT INTO dead_letter (fingerprint, content) VALUES (?, ?) ON CONFLICT DO NOTHING",
                            UUID.nameUUIDFromBytes(letter.getBytes(UTF_8)).toString(),
                            letter)));
  }

  /** Oldest first. */
  public Listing.Source all() {
    return (after, limit) ->
        PagedQueries.items(
            jdbi,
            "SELECT place, content, created_at FROM dead_letter WHERE place > ? ORDER BY place LIMIT ?",
            row -> {
              ObjectNode letter = (ObjectNode) Json.parse(row.getString(2));
              letter
                  .put("id", row.getString(1))
                  .put("at", row.getObject(3, OffsetDateTime.class).toInstant().toString())
                  .put("text", new String(valueOf(letter), UTF_8));
              return new Listing.Item(row.getString(1), Json.text(letter));
            },
            Params.after(after),
            limit);
  }

  /**
   * Sends its message to its topic again, or a corrected one unless that is empty, and removes it.
   */
  public void replay(String id, byte[] corrected) {
    jdbi.useTransaction(
        transaction -> {
          JsonNode letter = take(transaction, id);
          String topic = letter.path("topic").asText();
          if (!READ_BY_QUENDA.contains(topic)) {
            throw Refusal.conflict(
                "id", "the letter is from no topic that Quenda takes work from. Discard it.");
          }
          JsonNode message;
          try {
            message = Json.parse(corrected.length > 0 ? corrected : valueOf(letter));
            Fields.of(message);
          } catch (InvalidInputException e) {
            throw new InvalidInputException(
                e.field(), e.reason() + ". Give the corrected message as the body.");
          }
          Announcements.add(
              transaction, topic, message.path("market").asText("replay/" + id), message);
        });
  }

  public void discard(String id) {
    jdbi.useTransaction(transaction -> take(transaction, id));
  }

  private static JsonNode take(Handle transaction, String id) {
    long place = id.matches("\\d{1,18}") ? Long.parseLong(id) : 0;
    String letter =
        transaction
            .select("SELECT content FROM dead_letter WHERE place = ? FOR UPDATE", place)
            .mapTo(String.class)
            .findOne()
            .orElseThrow(() -> Refusal.notFound("id", "no dead letter has this id"));
    transaction.execute("DELETE FROM dead_letter WHERE place = ?", place);
    return Json.parse(letter);
  }

  /** Another system may have written anything to the topic. */
  private static byte[] valueOf(JsonNode letter) {
    try {
      return Base64.getDecoder().decode(letter.path("valueBase64").asText());
    } catch (IllegalArgumentException notBase64) {
      return new byte[0];
    }
  }
}
