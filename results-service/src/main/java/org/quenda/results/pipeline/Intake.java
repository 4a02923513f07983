package org.quenda.results.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jdbi.v3.core.JdbiException;
import org.quenda.kafka.Messages;

/**
 * Sorts messages from a topic into those that are stored and the dead letters.
 *
 * @param store stores some messages, or throws; storing one again must be harmless
 */
public record Intake(Consumer<List<ObjectNode>> store) {
  /**
   * Stores what can be stored.
   *
   * @return a dead letter for each message that never can be
   * @throws JdbiException if the database is away
   */
  public List<ProducerRecord<String, byte[]>> take(List<ConsumerRecord<byte[], byte[]>> messages) {
    try {
      store.accept(messages.stream().map(Messages::read).toList());
      return List.of();
    } catch (RuntimeException e) {
      if (mayPass(e)) {
        throw e;
      }
      if (messages.size() == 1) {
        return List.of(
            Messages.deadLetter(messages.get(0), Objects.toString(e.getMessage(), e.toString())));
      }
      int half = messages.size() / 2;
      return Stream.of(messages.subList(0, half), messages.subList(half, messages.size()))
          .flatMap(part -> take(part).stream())
          .toList();
    }
  }

  /** Any fault of the database may pass, but for SQL states 22 and 23, which blame the data. */
  private static boolean mayPass(RuntimeException e) {
    return e instanceof JdbiException
        && !(e.getCause() instanceof SQLException sql
            && String.valueOf(sql.getSQLState()).matches("2[23].*"));
  }
}
