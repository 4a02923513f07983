package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.Topics;
import org.quenda.http.Refusal;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.studies.GridJson;
import org.quenda.results.studies.Study;
import org.quenda.studies.Grid;

class PipelineTest extends OnEachDatabase {
  private static final Grid SMALL =
      GridJson.read(
          Json.parse(
              "{\"factors\": {\"plantingDensity\": [1500], \"priceII\": [50], \"priceIII\": [18],"
                  + " \"thinnings\": [1]}}"));
  private static final Request REQUEST = SMALL.request(1).withId("mine'; --");

  @Test
  void anAcceptedRequestOutlivesARestartAndKeepsItsSendersId() {
    String id = service.optimizations.accept(REQUEST);
    service.close();
    service = new Replica(url);
    assertThat(status(id)).isEqualTo("pending");
    service.drain();
    assertThat(status(id)).isEqualTo("done");
    assertThat(service.optimizations.lookUp(id).orElseThrow().result().id())
        .isEqualTo(REQUEST.id());
  }

  @Test
  void aRequestThatKafkaDidNotTakeStaysDue() {
    service.optimizations.accept(REQUEST);
    assertThatThrownBy(
            () ->
                service.outbox.publishDue(
                    Instant.EPOCH,
                    requests -> {
                      throw new IllegalStateException("no broker");
                    }))
        .hasMessage("no broker");
    assertThat(service.dispatch()).hasSize(1);
  }

  @Test
  void anUnansweredRequestIsSentAgainEverMoreSlowly() {
    service.optimizations.accept(REQUEST);
    Instant start = Instant.parse("2026-01-01T00:00:00Z");
    assertThat(
            IntStream.range(0, 16)
                .filter(
                    step ->
                        !service
                            .dispatch(start.plus(Replica.RESEND_AFTER.multipliedBy(step)))
                            .isEmpty()))
        .containsExactly(0, 1, 3, 7, 15);
  }

  @Test
  void aResultDeliveredTwiceIsCountedOnce() {
    service.studies.start("calm", SMALL);
    service.drain();
    service.studies.start("twice", SMALL);
    for (List<Outbox.Outgoing> sent = service.dispatch();
        !sent.isEmpty();
        sent = service.dispatch()) {
      List<String> results = new ArrayList<>(Replica.answers(sent));
      results.addAll(List.copyOf(results));
      Collections.shuffle(results, new Random(1));
      service.receive(results);
      service.receive(results);
    }
    assertSameStudy("twice", "calm");
  }

  @Test
  void replicasShareAStudyAndGetTheSameModels() {
    service.studies.start("calm", SMALL);
    service.drain();
    service.studies.start("shared", SMALL);
    try (Replica other = new Replica(url)) {
      Runnable work =
          () -> {
            while (service.studies.get("shared").done() < SMALL.size()) {
              List<String> results = Replica.answers(other.dispatch());
              CompletableFuture<?> twin =
                  CompletableFuture.runAsync(
                      () -> service.receive(results), task -> new Thread(task).start());
              other.receive(results);
              twin.join();
            }
          };
      CompletableFuture<?> second =
          CompletableFuture.runAsync(work, task -> new Thread(task).start());
      work.run();
      second.join();
    }
    assertSameStudy("shared", "calm");
  }

  @Test
  void unreadableResultsBecomeDeadLettersAndTheRestAreStored() {
    String id = service.optimizations.accept(REQUEST);
    String result = Replica.answers(service.dispatch()).get(0);
    List<JsonNode> letters =
        service.receive(
            List.of(
                "",
                "[1]",
                "{}",
                result.substring(0, 99),
                result.replace("\"value\"", "\"worth\""),
                result));
    assertThat(letters).hasSize(5);
    assertThat(letters.get(4).path("reason").asText()).isEqualTo("value: is missing");
    assertThat(status(id)).isEqualTo("done");
  }

  @Test
  void anOutsiderWhoBorrowsAnIdChangesNothing() {
    String id = service.optimizations.accept(REQUEST);
    Outbox.Outgoing ours = service.dispatch().get(0);
    List<String> theirs =
        List.of(
            Replica.answer(ours.message().replace("1500", "900")),
            Replica.answer(ours.message().replace(ours.key(), "\\u0000")));
    assertThat(service.receive(theirs)).isEmpty();
    assertThat(status(id)).isEqualTo("pending");
  }

  @Test
  void batchesShareABoundedWindowAndASingleRequestGoesAhead() {
    service.studies.start("large", Grid.PAPER);
    List<Outbox.Outgoing> first = service.dispatch();
    assertThat(first).hasSize(Replica.WINDOW);
    service.studies.start("small", SMALL);
    service.optimizations.accept(REQUEST);
    assertThat(service.dispatch())
        .extracting(Outbox.Outgoing::topic)
        .containsExactly(Topics.INTERACTIVE_REQUESTS);

    service.receive(Replica.answers(first));
    service.receive(Replica.answers(service.dispatch()));
    assertThat(service.studies.get("small").done()).isEqualTo(Replica.WINDOW / 2);
    assertThat(service.studies.get("large").done()).isEqualTo(Replica.WINDOW + Replica.WINDOW / 2);
  }

  @Test
  void aNameKeepsItsDefinitionUntilTheStudyIsRemoved() {
    assertThat(service.studies.start("s", SMALL)).isTrue();
    assertThat(service.studies.start("s", SMALL)).isFalse();
    assertThatThrownBy(() -> service.studies.start("s", Grid.PAPER)).isInstanceOf(Refusal.class);

    List<Outbox.Outgoing> onTheirWay = service.dispatch();
    service.studies.remove("s");
    service.studies.start("s", Grid.PAPER);
    assertThat(service.receive(Replica.answers(onTheirWay))).isEmpty();
    assertThat(service.studies.get("s").done()).isZero();
  }

  @Test
  void aRunThatFailsIsCountedApartAndStopsNoOther() {
    service.studies.start(
        "s",
        GridJson.read(
            Json.parse(
                Json.text(GridJson.write(SMALL))
                    .replace("[1500]", "[0.01,1500]")
                    .replace("[6,12,18,24]", "[24]"))));
    service.drain();
    Study study = service.studies.get("s");
    assertThat(List.of(study.total(), study.done(), study.failed())).containsExactly(30, 15, 15);
  }

  private String status(String id) {
    return Fields.nameOf(service.optimizations.lookUp(id).orElseThrow().status());
  }

  private void assertSameStudy(String name, String calm) {
    assertThat(service.studies.get(name).done()).isEqualTo(SMALL.size());
    assertThat(service.studies.runs(name).after(null, 1000))
        .hasSize(SMALL.size())
        .isEqualTo(service.studies.runs(calm).after(null, 1000));
    assertThat(service.studies.models(name)).isEqualTo(service.studies.models(calm));
  }
}
