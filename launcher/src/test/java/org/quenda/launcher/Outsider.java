package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.quenda.events.Json;

/** Another system on the same broker, which reads some topics from their start. */
public final class Outsider implements AutoCloseable {
  private final KafkaProducer<String, String> producer;
  private final KafkaConsumer<String, String> consumer;

  public Outsider(String broker, String... topics) {
    Map<String, Object> settings =
        Map.of("bootstrap.servers", broker, "auto.offset.reset", "earliest");
    producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
    consumer.assign(
        Arrays.stream(topics)
            .flatMap(topic -> consumer.partitionsFor(topic).stream())
            .map(part -> new TopicPartition(part.topic(), part.partition()))
            .toList());
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  public void send(String topic, String key, String value) {
    producer.send(new ProducerRecord<>(topic, key, value));
  }

  public List<ConsumerRecord<String, String>> poll() {
    producer.flush();
    return StreamSupport.stream(consumer.poll(Duration.ofMillis(200)).spliterator(), false)
        .toList();
  }

  /** Reads on until so many messages have matched. */
  public List<JsonNode> await(int count, Predicate<ConsumerRecord<String, String>> wanted) {
    List<JsonNode> found = new ArrayList<>();
    for (Instant deadline = Instant.now().plus(Running.PATIENCE); found.size() < count; ) {
      assertThat(Instant.now()).isBefore(deadline);
      poll().stream().filter(wanted).forEach(message -> found.add(Json.parse(message.value())));
    }
    return found;
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
    consumer.close();
  }
}
