package org.quenda.results.deadletters;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.quenda.events.Json;
import org.quenda.kafka.KafkaRecords;
import org.quenda.results.pipeline.Intake;
import org.quenda.results.pipeline.Receiver;

/** Connects the dead letters' topic to their table. */
@ApplicationScoped
class DeadLetterListener {
  private final Receiver receiver;
  private final DeadLetters letters;

  DeadLetterListener(Receiver receiver, DeadLetters letters) {
    this.receiver = receiver;
    this.letters = letters;
  }

  @Incoming("results-dead-letters")
  @Blocking
  void receive(ConsumerRecords<byte[], byte[]> polled) throws InterruptedException {
    receiver.receive(
        polled, new Intake<>(message -> Json.text(KafkaRecords.read(message)), letters::store));
  }
}
