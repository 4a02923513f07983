package org.quenda.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jdbi.v3.core.Jdbi;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.events.Topics;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Optimum;
import org.quenda.optimizer.Problem;
import org.quenda.results.database.Database;
import org.quenda.results.optimizations.Optimizations;
import org.quenda.results.pipeline.Inbox;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.pipeline.Requester;
import org.quenda.results.pipeline.ResultIntake;
import org.quenda.results.pipeline.Window;
import org.quenda.results.studies.Studies;
import org.quenda.results.studies.StudyRuns;
import org.quenda.simulator.InvalidInputException;

/** One results service on a real database, with the test standing where Kafka would. */
public final class Replica implements AutoCloseable {
  public static final int WINDOW = 16;
  public static final Duration RESEND_AFTER = Duration.ofMinutes(5);

  private final Database database;
  public final Outbox outbox;
  public final Studies studies;
  public final Optimizations optimizations;
  private final Window window;
  private final ResultIntake intake;

  public Replica(String url) {
    database = new Database(url, null, null);
    Jdbi jdbi = database.jdbi();
    outbox = new Outbox(jdbi, RESEND_AFTER);
    studies = new Studies(jdbi, outbox);
    optimizations = new Optimizations(jdbi, outbox);
    List<Requester> requesters = List.of(optimizations, new StudyRuns());
    window = new Window(jdbi, outbox, requesters, WINDOW);
    intake = new ResultIntake(new Inbox(jdbi, outbox, requesters));
  }

  /** What it sends at this time. */
  public List<Outbox.Outgoing> dispatch(Instant now) {
    List<Outbox.Outgoing> sent = new ArrayList<>();
    window.fill();
    outbox.publishDue(now, sent::addAll);
    return sent;
  }

  public List<Outbox.Outgoing> dispatch() {
    return dispatch(Instant.EPOCH);
  }

  /** Delivers messages from the results topic, and gives the dead letters. */
  public List<JsonNode> receive(List<String> messages) {
    return intake
        .take(
            messages.stream()
                .map(
                    text ->
                        new ConsumerRecord<>(
                            Topics.RESULTS, 0, 0, new byte[0], text.getBytes(UTF_8)))
                .toList())
        .stream()
        .map(letter -> Json.parse(letter.value()))
        .toList();
  }

  /** Answers everything, until there is nothing left to send. */
  public void drain() {
    for (List<Outbox.Outgoing> sent = dispatch(); !sent.isEmpty(); sent = dispatch()) {
      assertThat(receive(answers(sent))).isEmpty();
    }
  }

  public static List<String> answers(List<Outbox.Outgoing> sent) {
    return sent.stream().map(outgoing -> answer(outgoing.message())).toList();
  }

  /** What a worker would reply. */
  public static String answer(String text) {
    Request request = RequestJson.read(Json.parse(text));
    ObjectNode result;
    try {
      Optimum optimum =
          Optimizer.optimize(
              new Problem(
                  request.stand(),
                  request.economics(),
                  request.rules(),
                  request.limits(),
                  request.thinnings(),
                  request.schedule()));
      result =
          ResultJson.write(
              request.resultOf(
                  optimum.simulation(), optimum.economics().landValue(), optimum.warnings(), null));
    } catch (InvalidInputException e) {
      result = ResultJson.failure(request.id(), e);
    }
    return Json.text(result.set("request", Json.parse(text)));
  }

  @Override
  public void close() {
    database.close();
  }
}
