package org.quenda.launcher.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.utils.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.events.Topics;
import org.quenda.launcher.server.EmbeddedBroker.Cleaning;

class EmbeddedBrokerIT {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final TopicPartition RESULTS = new TopicPartition(Topics.RESULTS, 0);
  private static final int MESSAGE_BYTES = 500_000;

  @TempDir Path data;

  @Test
  void whatEveryGroupHasReadIsRemovedAndWhatIsUnreadOutlastsEvenAFailure() throws Exception {
    Path folder = data.resolve("kafka");
    try (EmbeddedBroker broker = new EmbeddedBroker(folder, 0, Cleaning.WHILE_RUNNING);
        Admin admin = Admin.create(Map.of("bootstrap.servers", broker.address()))) {
      fill(broker, admin, 60);
      commit(admin, "fast", 60);
      awaitFirstOffsetAfterSlowReaderAt(admin, 10);

      // This is what Kafka calls when its folder fails.
      File running = folder.resolve(".lock").toFile();
      assertThatThrownBy(() -> Exit.halt(1)).hasMessageContaining("broker has failed");
      await().atMost(PATIENCE).pollInterval(Duration.ofMillis(10)).until(() -> !running.exists());
      await().atMost(PATIENCE).ignoreExceptions().until(() -> firstOffset(admin) == 10);

      commit(admin, "slow", 60);
      await().atMost(PATIENCE).until(() -> bytesIn(folder.resolve(RESULTS.toString())) < 9 << 20);
    }
  }

  @Test
  void onWindowsTheBrokerRemovesNothingAndALargeFolderIsReplacedAtTheNextStart() throws Exception {
    Cleaning windows = Cleaning.on("Windows 11");
    Path folder = data.resolve("kafka");
    try (EmbeddedBroker broker = new EmbeddedBroker(folder, 0, windows);
        Admin admin = Admin.create(Map.of("bootstrap.servers", broker.address()))) {
      fill(broker, admin, 140);
      ConfigResource node = new ConfigResource(ConfigResource.Type.BROKER, "1");
      Config settings = admin.describeConfigs(List.of(node)).all().get().get(node);
      assertThat(
              List.of(
                  "log.retention.ms",
                  "log.retention.bytes",
                  "metadata.max.retention.ms",
                  "metadata.max.retention.bytes"))
          .allSatisfy(name -> assertThat(settings.get(name).value()).isEqualTo("-1"));
      assertThat(settings.get("log.cleaner.enable").value()).isEqualTo("false");
    }
    try (EmbeddedBroker broker = new EmbeddedBroker(folder, 0, windows);
        Admin admin = Admin.create(Map.of("bootstrap.servers", broker.address()))) {
      assertThat(admin.listTopics().names().get()).isEmpty();
      assertThat(data.toFile().list()).containsExactly("kafka");
    }
    new BrokerFolder(folder).discardIfLargerThan(64 << 20);
    assertThat(folder).as("a small folder").exists();
  }

  /** Makes the topic of results, on which a slow group has read ten of the messages. */
  private static void fill(EmbeddedBroker broker, Admin admin, int messages) throws Exception {
    admin.createTopics(List.of(new NewTopic(Topics.RESULTS, 1, (short) 1))).all().get();
    try (KafkaProducer<byte[], byte[]> producer =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", broker.address()),
            new ByteArraySerializer(),
            new ByteArraySerializer())) {
      for (int i = 0; i < messages; i++) {
        producer.send(new ProducerRecord<>(Topics.RESULTS, new byte[MESSAGE_BYTES])).get();
      }
    }
    commit(admin, "slow", 10);
  }

  private static void awaitFirstOffsetAfterSlowReaderAt(Admin admin, long offset) throws Exception {
    await().atMost(PATIENCE).until(() -> firstOffset(admin) > 0);
    assertThat(firstOffset(admin)).isEqualTo(offset);
  }

  private static void commit(Admin admin, String group, long offset) throws Exception {
    admin
        .alterConsumerGroupOffsets(group, Map.of(RESULTS, new OffsetAndMetadata(offset)))
        .all()
        .get();
  }

  private static long firstOffset(Admin admin) throws Exception {
    return admin
        .listOffsets(Map.of(RESULTS, OffsetSpec.earliest()))
        .partitionResult(RESULTS)
        .get()
        .offset();
  }

  private static long bytesIn(Path folder) {
    return Stream.of(folder.toFile().listFiles()).mapToLong(File::length).sum();
  }
}
