package org.quenda.results.pipeline;

import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jdbi.v3.core.JdbiException;
import org.quenda.kafka.KafkaRecords;
import org.quenda.messages.IoCause;
import org.quenda.simulator.InvalidInputException;

/**
 * Sorts messages from a topic into those that are stored and the dead letters.
 *
 * @param reader reads one message, or throws
 * @param store stores some messages, or throws; storing one again must be harmless
 */
public record Intake<T>(
    Function<ConsumerRecord<byte[], byte[]>, T> reader, Consumer<List<T>> store) {
  /**
   * Stores the messages together, or, if that fails, each half on its own.
   *
   * @return a dead letter for each message that can never be stored
   * @throws JdbiException if the database is unreachable
   */
  public List<ProducerRecord<String, byte[]>> take(List<ConsumerRecord<byte[], byte[]>> messages) {
    try {
      store.accept(messages.stream().map(reader).toList());
      return List.of();
    } catch (RuntimeException e) {
      if (isTemporary(e)) {
        throw e;
      }
      if (messages.size() == 1) {
        return List.of(
            e instanceof InvalidInputException invalid
                ? KafkaRecords.deadLetter(messages.get(0), invalid)
                : KafkaRecords.deadLetter(messages.get(0), IoCause.of(e).english()));
      }
      int half = messages.size() / 2;
      return Stream.of(messages.subList(0, half), messages.subList(half, messages.size()))
          .flatMap(part -> take(part).stream())
          .toList();
    }
  }

  /** A database error is temporary unless its SQL state is 22 or 23, which blame the data. */
  private static boolean isTemporary(RuntimeException e) {
    return e instanceof JdbiException
        && !(e.getCause() instanceof SQLException sql
            && String.valueOf(sql.getSQLState()).matches("2[23].*"));
  }
}
