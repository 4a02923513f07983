package org.quenda.results.pipeline;

import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Sends this service's messages to Kafka. */
@Singleton
class Publisher {
  private final MutinyEmitter<ProducerRecord<String, byte[]>> emitter;

  // The buffer needs no bound of its own, since every caller waits for what it sent.
  Publisher(
      @Channel("results-messages") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
          MutinyEmitter<ProducerRecord<String, byte[]>> emitter) {
    this.emitter = emitter;
  }

  /** Returns once Kafka has acknowledged every message, or throws. */
  void send(List<ProducerRecord<String, byte[]>> messages) {
    List<CompletableFuture<Void>> sent =
        messages.stream()
            .map(message -> emitter.send(message).subscribeAsCompletionStage())
            .toList();
    sent.forEach(CompletableFuture::join);
  }
}
