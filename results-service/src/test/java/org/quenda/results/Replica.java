package org.quenda.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jdbi.v3.core.Jdbi;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.events.Topics;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.stand.EstateStand;
import org.quenda.results.database.Database;
import org.quenda.results.estates.BulkChanges;
import org.quenda.results.estates.EstateUpkeep;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.ImportUndo;
import org.quenda.results.estates.Plans;
import org.quenda.results.estates.Replanning;
import org.quenda.results.estates.StandEdits;
import org.quenda.results.estates.StandImports;
import org.quenda.results.estates.Stands;
import org.quenda.results.feeds.Feeds;
import org.quenda.results.markets.Markets;
import org.quenda.results.optimizations.Optimizations;
import org.quenda.results.pipeline.Announcements;
import org.quenda.results.pipeline.AnswerJson;
import org.quenda.results.pipeline.BatchThrottle;
import org.quenda.results.pipeline.Failures;
import org.quenda.results.pipeline.Inbox;
import org.quenda.results.pipeline.Intake;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.pipeline.OutboxUpkeep;
import org.quenda.results.pipeline.Requester;
import org.quenda.results.programmes.Approvals;
import org.quenda.results.programmes.Choosing;
import org.quenda.results.programmes.Drafts;
import org.quenda.results.programmes.FollowUps;
import org.quenda.results.programmes.Pooling;
import org.quenda.results.programmes.ProgrammeDocuments;
import org.quenda.results.programmes.ProgrammeUpkeep;
import org.quenda.results.programmes.Programmes;
import org.quenda.results.regimes.StoredRegimes;
import org.quenda.results.sensitivity.ScenarioPlanning;
import org.quenda.results.studies.Studies;
import org.quenda.results.studies.StudyRounds;
import org.quenda.results.studies.StudyRuns;
import org.quenda.results.trials.TrialPlanning;
import org.quenda.results.trials.Trials;
import org.quenda.sheets.stands.StandRowJson;
import org.quenda.simulator.InvalidInputException;
import org.quenda.worker.Planner;

/** One results service on a real database, with the test standing where Kafka would. */
public final class Replica implements AutoCloseable {
  public static final int WINDOW = 16;
  public static final Duration RESEND_AFTER = Duration.ofMinutes(5);

  /** Many tests plan the same stands, and a search's answer does not depend on the request's id. */
  private static final Map<String, ObjectNode> ANSWERS = new ConcurrentHashMap<>();

  public final Database database;
  public final Outbox outbox;
  public final Studies studies;
  public final Optimizations optimizations;
  private final Failures failures;
  private final OutboxUpkeep upkeep;
  private final BatchThrottle throttle;
  public final Markets markets;
  public final Estates estates;
  public final EstateUpkeep estateUpkeep;
  public final Stands stands;
  public final StandImports imports;
  public final ImportUndo undo;
  public final StandEdits edits;
  public final BulkChanges bulk;
  public final Plans plans;
  public final Trials trials;
  public final Programmes programmes;
  public final Drafts drafts;
  public final Approvals approvals;
  public final FollowUps followUps;
  public final ProgrammeDocuments documents;
  public final Choosing choosing;
  public final ProgrammeUpkeep programmeUpkeep;
  public final StoredRegimes regimes;
  public final Feeds feeds;
  public final TestClock clock;
  private final Intake<AnswerJson> intake;

  public Replica(String url) {
    this(url, new TestClock());
  }

  public Replica(String url, TestClock clock) {
    this.clock = clock;
    database = new Database(url, null, null);
    Jdbi jdbi = database.jdbi();
    outbox = new Outbox(jdbi, RESEND_AFTER);
    studies = new Studies(jdbi, outbox);
    optimizations = new Optimizations(jdbi, outbox);
    estates = new Estates(jdbi, clock, outbox);
    stands = new Stands(jdbi, clock, outbox);
    imports = new StandImports(jdbi, clock, outbox);
    undo = new ImportUndo(jdbi, outbox);
    edits = new StandEdits(jdbi, clock, outbox);
    bulk = new BulkChanges(jdbi, clock, outbox);
    markets = new Markets(jdbi, clock, outbox, List.of(estates, new StudyRounds()));
    estateUpkeep = new EstateUpkeep(jdbi, clock, markets);
    regimes = new StoredRegimes(jdbi, outbox, estates);
    trials = new Trials(jdbi, outbox);
    programmes = new Programmes(jdbi, outbox);
    drafts = new Drafts(jdbi);
    approvals = new Approvals(jdbi, clock);
    followUps = new FollowUps(jdbi, drafts);
    documents = new ProgrammeDocuments(jdbi, drafts, approvals);
    choosing = new Choosing(jdbi, clock, markets);
    programmeUpkeep = new ProgrammeUpkeep(jdbi, clock, outbox);
    plans = new Plans(jdbi, markets);
    feeds =
        new Feeds(jdbi, clock, markets, Optional.of(List.of("127.0.0.1")), Duration.ofSeconds(3));
    List<Requester> requesters =
        List.of(
            optimizations,
            new StudyRuns(),
            new Replanning(clock),
            new TrialPlanning(),
            new Pooling(),
            new ScenarioPlanning(approvals, drafts));
    failures = new Failures(clock);
    upkeep = new OutboxUpkeep(jdbi, clock, outbox, failures, requesters);
    throttle = new BatchThrottle(jdbi, clock, outbox, failures, requesters, WINDOW);
    intake =
        new Intake<>(AnswerJson::new, new Inbox(jdbi, clock, outbox, failures, requesters)::store);
  }

  /** What it has to tell other systems. */
  public List<JsonNode> announce() {
    List<JsonNode> messages = new ArrayList<>();
    Announcements.publish(
        database.jdbi(),
        sent -> sent.forEach(outgoing -> messages.add(Json.parse(outgoing.message()))));
    return messages;
  }

  /** Reads a stand as the API takes it. */
  public static EstateStand stand(String id, String withSingleQuotes) {
    return StandRowJson.readGiven(id, json(withSingleQuotes)).toEstateStand();
  }

  public static JsonNode json(String withSingleQuotes) {
    return Json.parse(withSingleQuotes.replace('\'', '"'));
  }

  /** What it sends at this time. */
  public List<Outbox.Outgoing> dispatch(Instant now) {
    List<Outbox.Outgoing> sent = new ArrayList<>();
    upkeep.run();
    boolean more = true;
    while (more) {
      more = throttle.fill();
    }
    assertThat(failures.causes()).isEmpty();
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

  /**
   * Answers everything, until there is nothing left to send, and then checks the running totals.
   */
  public void drain() {
    clock.pass(Estate.BURST);
    for (List<Outbox.Outgoing> sent = dispatch(); !sent.isEmpty(); sent = dispatch()) {
      assertThat(receive(answers(sent))).isEmpty();
    }
    estates.all().all().stream()
        .filter(estate -> estate.pending() == 0)
        .forEach(estate -> RunningTotals.assertEqualToFullSum(this, estate.name()));
  }

  public static List<String> answers(List<Outbox.Outgoing> sent) {
    return sent.stream().map(outgoing -> answer(outgoing.message())).toList();
  }

  /** What a worker would reply. */
  public static String answer(String text) {
    Request request = RequestJson.read(Json.parse(text));
    ObjectNode result;
    try {
      result =
          ANSWERS
              .computeIfAbsent(
                  Json.text(RequestJson.write(request).without("id")),
                  question -> ResultJson.write(Planner.answer(request)))
              .deepCopy()
              .put("id", request.id());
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
