package org.quenda.results.deadletters;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.events.Topics;
import org.quenda.http.Paged;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.results.pipeline.AnnouncementStore;
import org.quenda.results.pipeline.Outbox;
import org.quenda.simulator.message.Message;

/** Keeps the messages that could not be read, until an operator replays or discards them. */
@Singleton
class DeadLetters {
  private static final List<String> REPLAYABLE_TOPICS =
      List.of(Topics.REQUESTS, Topics.INTERACTIVE_REQUESTS, Topics.RESULTS, Topics.PRICES);

  private final Jdbi jdbi;

  DeadLetters(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  /** Stores the contents of some letters. One that arrives twice is kept once. */
  void store(List<String> contents) {
    jdbi.useTransaction(transaction -> contents.forEach(new DeadLetterStore(transaction)::add));
  }

  /** Returns the letters, oldest first. */
  Paged<DeadLetter> all() {
    return (after, limit) ->
        jdbi
            .withHandle(handle -> new DeadLetterStore(handle).page(Params.after(after), limit))
            .stream()
            .map(letter -> new Paged.Entry<>(Long.toString(letter.id()), letter))
            .toList();
  }

  /**
   * Sends a letter's message to its topic again, and removes the letter.
   *
   * @param corrected the message to send in its place; empty to send the original
   */
  void replay(String id, byte[] corrected) {
    jdbi.useTransaction(
        transaction -> {
          DeadLetter letter = take(transaction, id);
          if (!REPLAYABLE_TOPICS.contains(DeadLetterJson.topicOf(letter))) {
            throw Refusal.conflict("id", Message.of("dead-letter-foreign-topic"));
          }
          Outbox.Outgoing replay = DeadLetterJson.replayOf(letter, corrected);
          new AnnouncementStore(transaction).add(replay.topic(), replay.key(), replay.message());
        });
  }

  void discard(String id) {
    jdbi.useTransaction(transaction -> take(transaction, id));
  }

  private static DeadLetter take(Handle transaction, String id) {
    return Optional.of(id)
        .filter(text -> text.matches("\\d{1,18}"))
        .flatMap(number -> new DeadLetterStore(transaction).take(Long.parseLong(number)))
        .orElseThrow(() -> Refusal.notFound("id", Message.of("dead-letter-unknown")));
  }
}
