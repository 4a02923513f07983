package org.quenda.results.markets;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.quenda.kafka.KafkaRecords;
import org.quenda.results.pipeline.Intake;
import org.quenda.results.pipeline.Receiver;

/** Connects the prices topic to the markets. */
@ApplicationScoped
class PriceListener {
  private final Receiver receiver;
  private final Markets markets;

  PriceListener(Receiver receiver, Markets markets) {
    this.receiver = receiver;
    this.markets = markets;
  }

  @Incoming("results-prices")
  @Blocking
  void receive(ConsumerRecords<byte[], byte[]> polled) throws InterruptedException {
    receiver.receive(
        polled,
        new Intake<>(message -> MarketJson.readTick(KafkaRecords.read(message)), markets::receive));
  }
}
