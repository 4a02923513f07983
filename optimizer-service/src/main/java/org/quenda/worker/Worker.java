package org.quenda.worker;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Outgoing;

/**
 * Connects the request topics to the planner, each topic with its own threads, so that a person
 * never waits behind a batch. A request is acknowledged once Kafka has its reply.
 */
@ApplicationScoped
class Worker {
  @Incoming("optimizer-requests")
  @Outgoing("optimizer-replies")
  @Blocking(value = "batch", ordered = false)
  ProducerRecord<String, byte[]> batch(ConsumerRecord<byte[], byte[]> request) {
    return Replies.to(request);
  }

  @Incoming("optimizer-interactive-requests")
  @Outgoing("optimizer-interactive-replies")
  @Blocking(value = "interactive", ordered = false)
  ProducerRecord<String, byte[]> interactive(ConsumerRecord<byte[], byte[]> request) {
    return Replies.to(request);
  }
}
