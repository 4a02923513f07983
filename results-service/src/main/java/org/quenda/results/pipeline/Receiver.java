package org.quenda.results.pipeline;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.jboss.logging.Logger;

/** Stores what a listener has polled from Kafka, retrying for as long as that fails. */
@Singleton
public class Receiver {
  private static final Logger LOG = Logger.getLogger(Receiver.class);
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final Publisher publisher;

  Receiver(Publisher publisher) {
    this.publisher = publisher;
  }

  /**
   * Returns, and so lets the listener acknowledge, once each message is stored or a dead letter.
   */
  public void receive(ConsumerRecords<byte[], byte[]> polled, Intake<?> intake)
      throws InterruptedException {
    List<ConsumerRecord<byte[], byte[]>> messages =
        StreamSupport.stream(polled.spliterator(), false).toList();
    while (true) {
      try {
        publisher.send(intake.take(messages));
        return;
      } catch (RuntimeException e) {
        LOG.warnf(
            "Cannot store messages from %s, and will try again: %s", messages.get(0).topic(), e);
        Thread.sleep(PAUSE.toMillis());
      }
    }
  }
}
