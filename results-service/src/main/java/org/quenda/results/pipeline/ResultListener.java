package org.quenda.results.pipeline;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Connects the results topic to the database. A message is acknowledged only once it is stored. */
@ApplicationScoped
class ResultListener {
  private static final Logger LOG = Logger.getLogger(ResultListener.class);
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final ResultIntake intake;
  private final Publisher publisher;

  ResultListener(ResultIntake intake, Publisher publisher) {
    this.intake = intake;
    this.publisher = publisher;
  }

  @Incoming("results-results")
  @Blocking
  void receive(ConsumerRecords<byte[], byte[]> polled) throws InterruptedException {
    List<ConsumerRecord<byte[], byte[]>> messages =
        StreamSupport.stream(polled.spliterator(), false).toList();
    while (true) {
      try {
        publisher.send(intake.take(messages));
        return;
      } catch (RuntimeException e) {
        LOG.warnf("Cannot store results, and will try again: %s", e);
        Thread.sleep(PAUSE.toMillis());
      }
    }
  }
}
