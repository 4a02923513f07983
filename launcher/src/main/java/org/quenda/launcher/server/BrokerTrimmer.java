package org.quenda.launcher.server;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.ListGroupsOptions;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.internals.Topic;
import org.quenda.events.Topics;

/**
 * Deletes all but the newest segments of each topic, as far as every consumer group has read them.
 * Kafka's own retention by bytes would delete unread messages too.
 */
final class BrokerTrimmer implements AutoCloseable {
  /** The segment that is being written is one of them. */
  private static final int SEGMENTS_KEPT = 4;

  private static final String OFFSETS_SEGMENT_BYTES = Integer.toString(1 << 20);

  private final Path folder;
  private final Admin admin;
  private boolean offsetsResized;

  BrokerTrimmer(Path folder, String address) {
    this.folder = folder;
    admin =
        Admin.create(
            Map.of(
                AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, address,
                AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 5000,
                AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 5000));
  }

  void trim() throws ExecutionException, InterruptedException {
    resizeOffsets();
    Map<TopicPartition, Long> surplus = new HashMap<>();
    for (String topic : Topics.ALL) {
      TopicPartition partition = new TopicPartition(topic, 0);
      List<Long> starts = segmentStarts(partition);
      if (starts.size() > SEGMENTS_KEPT) {
        surplus.put(partition, starts.get(starts.size() - SEGMENTS_KEPT));
      }
    }
    if (surplus.isEmpty()) {
      return;
    }
    Map<TopicPartition, Long> read = readByEveryGroup();
    // Quenda reads every other topic itself, so with no group there, all is still unread.
    read.putIfAbsent(new TopicPartition(Topics.PLAN_CHANGES, 0), Long.MAX_VALUE);
    Map<TopicPartition, RecordsToDelete> cuts = new HashMap<>();
    surplus.forEach(
        (partition, end) ->
            cuts.put(
                partition,
                RecordsToDelete.beforeOffset(Math.min(end, read.getOrDefault(partition, 0L)))));
    admin.deleteRecords(cuts).all().get();
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }

  /** Kafka's topic of offsets keeps the size of segment that it was made with, once 100 MB. */
  private void resizeOffsets() throws ExecutionException, InterruptedException {
    String topic = Topic.GROUP_METADATA_TOPIC_NAME;
    if (!offsetsResized && !segmentStarts(new TopicPartition(topic, 0)).isEmpty()) {
      ConfigEntry size = new ConfigEntry(TopicConfig.SEGMENT_BYTES_CONFIG, OFFSETS_SEGMENT_BYTES);
      admin
          .incrementalAlterConfigs(
              Map.of(
                  new ConfigResource(ConfigResource.Type.TOPIC, topic),
                  List.of(new AlterConfigOp(size, AlterConfigOp.OpType.SET))))
          .all()
          .get();
      offsetsResized = true;
    }
  }

  private Map<TopicPartition, Long> readByEveryGroup()
      throws ExecutionException, InterruptedException {
    Map<TopicPartition, Long> read = new HashMap<>();
    for (GroupListing group : admin.listGroups(ListGroupsOptions.forConsumerGroups()).all().get()) {
      admin
          .listConsumerGroupOffsets(group.groupId())
          .partitionsToOffsetAndMetadata()
          .get()
          .forEach(
              (partition, done) -> {
                if (done != null) {
                  read.merge(partition, done.offset(), Math::min);
                }
              });
    }
    return read;
  }

  /** Returns the first offset of each segment, in order. Kafka names a segment's file after it. */
  private List<Long> segmentStarts(TopicPartition partition) {
    String[] names = new File(folder.toFile(), partition.toString()).list();
    return Stream.of(names == null ? new String[0] : names)
        .filter(name -> name.matches("\\d+\\.log"))
        .map(name -> Long.valueOf(name.substring(0, name.indexOf('.'))))
        .sorted()
        .toList();
  }
}
