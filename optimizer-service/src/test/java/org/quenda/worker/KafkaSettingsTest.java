package org.quenda.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.kafka.client.runtime.KafkaRuntimeConfigProducer;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.reactive.messaging.providers.impl.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings that reach Kafka's clients, as Quarkus and SmallRye merge them. */
class KafkaSettingsTest {
  private static final String CONNECTOR = "smallrye-kafka";
  private static final String ASSIGNOR = ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG;

  @ParameterizedTest
  @CsvSource({"incoming,consumer", "outgoing,producer"})
  void theManualListsExactlyTheVariablesThatAreIgnored(String direction, String client)
      throws IOException {
    Set<String> names =
        direction.equals("incoming") ? ConsumerConfig.configNames() : ProducerConfig.configNames();
    Map<String, String> environment = new HashMap<>(Map.of("KAFKA_GROUP_ID", "given"));
    names.forEach(name -> environment.put(variable(name), "given"));
    Config config = configWith(environment);
    List<Config> channels = channels(config, direction);
    List<String> byAll = new ArrayList<>();
    List<String> bySome = new ArrayList<>();
    for (String name : names) {
      long heeding =
          channels.stream()
              .filter(channel -> channel.getValue(name, String.class).equals("given"))
              .count();
      if (heeding < channels.size()) {
        (heeding == 0 ? byAll : bySome).add(variable(name));
      }
    }

    assertThat(byAll).containsExactlyInAnyOrderElementsOf(listed("Every " + client));
    assertThat(bySome).containsExactlyInAnyOrderElementsOf(listed("Some " + client));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "96", "4096"})
  void aWorkersQueueHoldsMoreThanTheBatchWindow(String window) throws IOException {
    Config config = configWith(window.isEmpty() ? Map.of() : Map.of("QUENDA_BATCH_WINDOW", window));
    Config channel = Configs.incoming(config, CONNECTOR, "optimizer-requests");

    assertThat(
            channel.getValue("max.poll.records", Integer.class)
                * channel.getValue("max-queue-size-factor", Integer.class))
        .isGreaterThan(config.getValue("quenda.batch-window", Integer.class));
  }

  @Test
  void aWorkerRebalancesCooperativelyUnlessItIsStaticOrTheOperatorChoseOtherwise()
      throws IOException {
    assertThat(assignorWith(Map.of())).isEqualTo(CooperativeStickyAssignor.class.getName());
    assertThat(assignorWith(Map.of("group.instance.id", "all-in-one"))).isNull();
    assertThat(assignorWith(Map.of("group.protocol", "consumer"))).isNull();
    assertThat(assignorWith(Map.of(ASSIGNOR, "theirs"))).isEqualTo("theirs");
  }

  private static Object assignorWith(Map<String, Object> client) throws IOException {
    return new CooperativeRebalancing()
        .customize("optimizer-requests", configWith(Map.of()), new HashMap<>(client))
        .get(ASSIGNOR);
  }

  private static Config configWith(Map<String, String> environment) throws IOException {
    SmallRyeConfigBuilder builder =
        new SmallRyeConfigBuilder()
            .addDefaultInterceptors()
            .withSources(new EnvConfigSource(environment, 300));
    for (String module : List.of("kafka-support", "optimizer-service", "results-service")) {
      Path file =
          Path.of("..", module, "src/main/resources/META-INF/microprofile-config.properties");
      builder.withSources(new PropertiesConfigSource(file.toUri().toURL(), 100));
    }
    return builder.build();
  }

  private static List<Config> channels(Config config, String direction) {
    Map<String, Object> variables =
        new KafkaRuntimeConfigProducer().createKafkaRuntimeConfig(config, null);
    List<Config> channels = new ArrayList<>();
    for (String name : config.getPropertyNames()) {
      if (name.startsWith("mp.messaging." + direction) && name.endsWith(".connector")) {
        String channel = name.split("\\.", -1)[3];
        channels.add(
            Configs.fallback(
                direction.equals("incoming")
                    ? Configs.incoming(config, CONNECTOR, channel)
                    : Configs.outgoing(config, CONNECTOR, channel),
                variables));
      }
    }
    return channels;
  }

  private static String variable(String setting) {
    return "KAFKA_" + setting.toUpperCase(Locale.ROOT).replace('.', '_');
  }

  private static List<String> listed(String row) throws IOException {
    return Files.readAllLines(Path.of("../docs/kubernetes.md")).stream()
        .filter(line -> line.startsWith("| " + row))
        .flatMap(line -> Pattern.compile("KAFKA_\\w+").matcher(line).results())
        .map(MatchResult::group)
        .toList();
  }
}
