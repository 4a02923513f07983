package org.quenda.results.pipeline;

import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Connects the results topic to the inbox. */
// Made at start-up, so that the metric of stored results exists before the first one arrives.
@Startup
@ApplicationScoped
class ResultListener {
  private final Receiver receiver;
  private final Inbox inbox;

  ResultListener(Receiver receiver, Inbox inbox) {
    this.receiver = receiver;
    this.inbox = inbox;
  }

  @Incoming("results-results")
  @Blocking
  void receive(ConsumerRecords<byte[], byte[]> polled) throws InterruptedException {
    receiver.receive(polled, new Intake<>(AnswerJson::new, inbox::store));
  }
}
