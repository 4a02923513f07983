package org.quenda.results.studies;

import static java.lang.Math.min;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.results.models.Tally;
import org.quenda.results.pipeline.Requester;
import org.quenda.simulator.BareLand;

/** Releases a study's runs to the workers, and tallies their results. Each study is one batch. */
@Singleton
public class StudyRuns implements Requester {
  /** A study's tally is kept so many times on its way. */
  private static final int TRACE_POINTS = 24;

  private record Progress(Grid grid, int released, int total) {}

  @Override
  public String kind() {
    return "study";
  }

  @Override
  public List<String> openBatches(Handle transaction) {
    return transaction
        .select("SELECT id FROM study WHERE released < total")
        .mapTo(String.class)
        .list();
  }

  @Override
  public List<Work> release(Handle transaction, String study, int most) {
    return transaction
        .select(
            "SELECT definition, released, total FROM study WHERE id = ? FOR UPDATE SKIP LOCKED",
            study)
        .map(
            (row, context) ->
                new Progress(new Grid(Json.parse(row.getString(1))), row.getInt(2), row.getInt(3)))
        .findOne()
        .map(
            progress -> {
              IntFunction<Request> requests =
                  StudyRounds.requests(transaction, study, progress.grid());
              int last = min(progress.total(), progress.released() + most);
              transaction.execute("UPDATE study SET released = ? WHERE id = ?", last, study);
              return IntStream.rangeClosed(progress.released() + 1, last)
                  .mapToObj(run -> new Work(Integer.toString(run), requests.apply(run)))
                  .toList();
            })
        .orElse(List.of());
  }

  @Override
  public void store(Handle transaction, List<Answer> answers) {
    Answer.byBatch(answers)
        .forEach(
            (study, runs) ->
                transaction
                    .select("SELECT tally FROM study WHERE id = ? FOR UPDATE", study)
                    .mapTo(String.class)
                    .findOne()
                    .ifPresent(tally -> store(transaction, study, new Tally(tally), runs)));
  }

  private static void store(Handle transaction, String study, Tally tally, List<Answer> runs) {
    int done = 0;
    try (PreparedBatch insert =
        transaction.prepareBatch(
            "INSERT INTO study_run (study_id, run, request, result) VALUES (?, ?, ?, ?)")) {
      for (Answer answer : runs) {
        int run = Integer.parseInt(answer.subject());
        Request request = answer.request().withId(Grid.runId(run));
        insert
            .bind(0, study)
            .bind(1, run)
            .bind(2, Json.text(RequestJson.write(request)))
            .bind(3, answer.resultWithId(request.id()))
            .add();
        if (answer.result() != null) {
          tally.add((BareLand) request.stand(), request.economics(), answer.result().simulation());
          done++;
        }
      }
      insert.execute();
    }
    transaction.execute(
        "UPDATE study SET done = done + ?, failed = failed + ?, tally = ?, answered_at = CURRENT_TIMESTAMP WHERE id = ?",
        done,
        runs.size() - done,
        tally.toJson(),
        study);
    transaction.execute(
        "INSERT INTO study_trace (study_id, runs, tally) SELECT id, done, tally FROM study WHERE id = ? AND done * %1$s / total > (done - CAST(? AS INTEGER)) * %1$s / total"
            .formatted(TRACE_POINTS),
        study,
        done);
  }
}
