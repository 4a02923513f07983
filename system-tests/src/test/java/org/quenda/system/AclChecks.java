package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.quenda.events.Json;
import org.quenda.events.Topics;
import org.quenda.launcher.Api;
import org.quenda.launcher.Running;

/**
 * Uses what the manual's ACLs allow, and tries what they must refuse.
 *
 * @param api an admin's, on a server whose estate "e" follows the market "m"
 */
record AclChecks(SecuredKafka kafka, Api api) {
  private static final String PRICE =
      "{\"market\": \"m\", \"date\": \"%s\", \"prices\": {\"I\": 95, \"II\": 50, \"III\": 18}}";

  void run() throws Exception {
    otherSystemsDoTheirJobs();
    deadLettersAreKeptAndReplayed();
    for (String user : List.of("price-source", "plan-reader", "requester", SecuredKafka.STRANGER)) {
      readsNoRequestAndWritesNoResult(user);
    }
  }

  private void otherSystemsDoTheirJobs() throws Exception {
    send(
        "requester",
        Topics.REQUESTS,
        Json.text(
            ((ObjectNode) Json.parse(Files.readString(Path.of("../examples/schedule.json"))))
                .put("id", "theirs")));
    awaitMessage(
        "requester",
        Topics.RESULTS,
        result -> result.path("id").asText().equals("theirs") && result.has("value"));

    String date = LocalDate.now(ZoneOffset.UTC).minusDays(2).toString();
    send("price-source", Topics.PRICES, PRICE.formatted(date));
    api.awaitUntil("markets/m/prices", prices -> prices.toString().contains(date));

    api.json(
        "PUT", "estates/e", "{\"market\": \"m\", \"discountRatePercent\": 9, \"landValue\": 4000}");
    awaitMessage(
        "plan-reader", Topics.PLAN_CHANGES, change -> change.path("estate").asText().equals("e"));
  }

  private void deadLettersAreKeptAndReplayed() throws Exception {
    send("requester", Topics.REQUESTS, "rubbish");
    send("price-source", Topics.PRICES, "rubbish");
    send("quenda-optimizer", Topics.RESULTS, "rubbish");
    List<String> ids =
        api.awaitUntil("dead-letters", letters -> letters.get("items").size() == 3)
            .findValuesAsText("id");
    for (String id : ids) {
      String path = "dead-letters/" + id + "/replay";
      assertThat(api.call("POST", path, "{\"replayed\": true}").statusCode()).isEqualTo(202);
    }
    for (String topic : List.of(Topics.REQUESTS, Topics.PRICES, Topics.RESULTS)) {
      awaitMessage(SecuredKafka.ADMIN, topic, message -> message.has("replayed"));
    }
  }

  private void readsNoRequestAndWritesNoResult(String user) {
    Map<String, Object> plain = new HashMap<>(kafka.client(user));
    // With no group and no producer id, only a topic's own ACL can be the reason for a refusal.
    plain.remove("group.id");
    plain.put("enable.idempotence", false);
    assertThatThrownBy(() -> send(plain, Topics.RESULTS, "{}"))
        .as("%s writes a result", user)
        .hasCauseInstanceOf(TopicAuthorizationException.class);
    for (String topic :
        List.of(Topics.REQUESTS, Topics.INTERACTIVE_REQUESTS, Topics.DEAD_LETTERS)) {
      try (KafkaConsumer<String, String> consumer = consumer(plain)) {
        consumer.assign(List.of(new TopicPartition(topic, 0)));
        assertThatThrownBy(() -> consumer.poll(Running.PATIENCE))
            .as("%s reads %s", user, topic)
            .isInstanceOf(TopicAuthorizationException.class);
      }
    }
  }

  private void send(String user, String topic, String message) throws Exception {
    send(kafka.client(user), topic, message);
  }

  private static void send(Map<String, Object> settings, String topic, String message)
      throws Exception {
    try (KafkaProducer<String, String> producer =
        new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
      producer.send(new ProducerRecord<>(topic, "m", message)).get();
    }
  }

  private void awaitMessage(String user, String topic, Predicate<JsonNode> wanted) {
    try (KafkaConsumer<String, String> consumer = consumer(kafka.client(user))) {
      consumer.subscribe(List.of(topic));
      List<String> read = new ArrayList<>();
      await()
          .atMost(Running.PATIENCE)
          .pollInSameThread()
          .until(
              () -> {
                consumer.poll(Duration.ofMillis(200)).forEach(message -> read.add(message.value()));
                return read.stream()
                    .filter(text -> text.startsWith("{"))
                    .map(Json::parse)
                    .anyMatch(wanted);
              });
    }
  }

  private static KafkaConsumer<String, String> consumer(Map<String, Object> settings) {
    return new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
  }
}
