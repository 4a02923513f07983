package org.quenda.results.deadletters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quenda.events.Json;
import org.quenda.results.OnEachDatabase;
import org.quenda.results.Replica;

class DeadLettersTest extends OnEachDatabase {
  private DeadLetters letters;

  @BeforeEach
  void create() {
    letters = new DeadLetters(service.database.jdbi());
  }

  @Test
  void aDeadLetterIsKeptOnceAndReplayedOnlyWhenItCanBeRead() {
    String letter = Json.text(service.receive(List.of("{broken")).get(0));
    letters.store(List.of(letter, letter));
    assertThat(letters.all().all()).hasSize(1);
    JsonNode listed = DeadLetterJson.write(letters.all().all().get(0));
    assertThat(listed.get("text").asText()).isEqualTo("{broken");
    assertThat(listed.get("code").asText()).isEqualTo("dead-letter-field");

    assertThatThrownBy(() -> letters.replay(listed.get("id").asText(), new byte[0]))
        .hasMessageContaining("corrected message");
    letters.replay(listed.get("id").asText(), "{\"mended\": true}".getBytes(UTF_8));

    assertThat(service.announce()).containsExactly(Replica.json("{'mended': true}"));
    assertThat(letters.all().all()).isEmpty();
  }

  @Test
  void aLetterFromAnotherSystemsTopicCanOnlyBeDiscarded() {
    letters.store(List.of("{\"topic\":\"payroll\"}"));
    String id = Long.toString(letters.all().all().get(0).id());

    assertThatThrownBy(() -> letters.replay(id, "{}".getBytes(UTF_8)))
        .hasMessageContaining("Discard it");
    letters.discard(id);

    assertThat(service.announce()).isEmpty();
    assertThatThrownBy(() -> letters.discard(id))
        .hasMessageContaining("no dead letter has this id");
  }
}
