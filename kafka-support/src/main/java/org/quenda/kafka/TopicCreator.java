package org.quenda.kafka;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.quenda.events.Topics;

/** Creates the topics that are missing, before any channel connects. */
@Singleton
public class TopicCreator {
  private static final int USUAL_REPLICATION = 3;

  private final Map<String, Object> connection;
  private final boolean enabled;
  private final int partitions;
  private final Optional<Short> replication;

  TopicCreator(
      @Identifier("default-kafka-broker") Map<String, Object> kafka,
      @ConfigProperty(name = "quenda.topics.create") boolean enabled,
      @ConfigProperty(name = "quenda.topics.partitions") int partitions,
      @ConfigProperty(name = "quenda.topics.replication") Optional<Short> replication) {
    connection = new HashMap<>(kafka);
    connection.keySet().retainAll(AdminClientConfig.configNames());
    this.enabled = enabled;
    this.partitions = partitions;
    this.replication = replication;
  }

  /** Opens an admin client whose calls time out after the given duration. */
  public Admin connect(Duration timeout) {
    Map<String, Object> settings = new HashMap<>(connection);
    settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) timeout.toMillis());
    settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) timeout.toMillis());
    return Admin.create(settings);
  }

  /**
   * Creates the missing topics, unless {@code quenda.topics.create} leaves that to the operator.
   */
  public void createMissing(Admin admin) throws ExecutionException, InterruptedException {
    if (!enabled) {
      return;
    }
    Set<String> existing = admin.listTopics().names().get();
    if (existing.containsAll(Topics.ALL)) {
      return;
    }
    List<NewTopic> missing = missing(existing, admin.describeCluster().nodes().get().size());
    for (KafkaFuture<Void> created : admin.createTopics(missing).values().values()) {
      awaitUnlessAnotherReplicaWon(created);
    }
  }

  /** A broker's own default is one copy, however many brokers there are, so it is not used. */
  List<NewTopic> missing(Set<String> existing, int brokers) {
    // A cluster that is still starting may list no broker.
    short copies = replication.orElse((short) Math.max(1, Math.min(USUAL_REPLICATION, brokers)));
    return Topics.ALL.stream()
        .filter(topic -> !existing.contains(topic))
        .map(topic -> new NewTopic(topic, partitions, copies))
        .toList();
  }

  void create(@Observes @Priority(1) StartupEvent event) throws InterruptedException {
    if (!enabled) {
      return;
    }
    try (Admin admin = connect(Duration.ofMinutes(1))) {
      createMissing(admin);
    } catch (ExecutionException e) {
      throw new IllegalStateException(
          "Cannot create the topics on Kafka at "
              + connection.get(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG)
              + ". Check KAFKA_BOOTSTRAP_SERVERS, QUENDA_TOPICS_REPLICATION and this user's ACLs,"
              + " or create them yourself and set QUENDA_TOPICS_CREATE=false.",
          e.getCause());
    }
  }

  private static void awaitUnlessAnotherReplicaWon(KafkaFuture<Void> created)
      throws ExecutionException, InterruptedException {
    try {
      created.get();
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw e;
      }
    }
  }
}
