package org.quenda.worker;

import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.eclipse.microprofile.config.Config;

/**
 * Lets the other workers go on while one joins or leaves. With Kafka's default assignors, each
 * would give up all its partitions and drop its queue. The default list also names this assignor,
 * so workers that use that list can be in the same group.
 */
@ApplicationScoped
class CooperativeRebalancing implements ClientCustomizer<Map<String, Object>> {
  private static final Set<String> CHANNELS =
      Set.of("optimizer-requests", "optimizer-interactive-requests");

  @Override
  public Map<String, Object> customize(
      String channel, Config channelConfig, Map<String, Object> client) {
    // A restarted broker remembers only the assignor that a group last used. A static member stays
    // in its group when it stops, and with another assignor it would be refused until it timed out.
    boolean isStatic = client.containsKey(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG);
    // Under Kafka's newer group protocol, a client that names an assignor cannot start.
    boolean choseProtocol = client.containsKey(ConsumerConfig.GROUP_PROTOCOL_CONFIG);
    if (CHANNELS.contains(channel) && !isStatic && !choseProtocol) {
      client.putIfAbsent(
          ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG,
          CooperativeStickyAssignor.class.getName());
    }
    return client;
  }
}
