package org.quenda.results.studies;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.planning.market.Market;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.database.PagedQueries;
import org.quenda.results.markets.MarketStore;
import org.quenda.results.models.Tally;
import org.quenda.results.pipeline.Outbox;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.management.ManagementModels;

/** Creates, reads and removes studies. */
@Singleton
public class Studies {
  private static final String SELECT =
      "SELECT id, name, definition, total, done, failed FROM study ";

  private final Jdbi jdbi;
  private final Outbox outbox;

  public Studies(Jdbi jdbi, Outbox outbox) {
    this.jdbi = jdbi;
    this.outbox = outbox;
  }

  /**
   * Starts a study, unless this very one exists.
   *
   * @return whether it is new
   */
  public boolean start(String name, Grid grid) {
    String definition = Json.text(grid.toJson());
    int created =
        jdbi.inTransaction(
            transaction -> {
              Market market =
                  grid.market() == null ? null : new MarketStore(transaction).lock(grid.market());
              int rows =
                  transaction.execute(
                      "INSERT INTO study (id, name, definition, total, tally, market) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                      UUID.randomUUID().toString(),
                      Params.name("name", name),
                      definition,
                      market == null ? grid.size() : 0,
                      new Tally().toJson(),
                      grid.market());
              if (market != null) {
                new StudyRounds().quoteChanged(transaction, market);
              }
              return rows;
            });
    if (!get(name).definition().equals(definition)) {
      throw Refusal.conflict(
          "name",
          "a study called " + name + " exists with another definition. Choose another name.");
    }
    outbox.wake();
    return created > 0;
  }

  public Study get(String name) {
    return jdbi.withHandle(
            handle ->
                handle
                    .select(SELECT + "WHERE name = ?", Params.name("name", name))
                    .map((row, context) -> study(row))
                    .findOne())
        .orElseThrow(() -> missing(name));
  }

  /** Removes a study and its runs. Answers still on their way are dropped when they come. */
  public void remove(String name) {
    String id = get(name).id();
    jdbi.useHandle(handle -> handle.execute("DELETE FROM study WHERE id = ?", id));
  }

  /** Its models, fitted on the runs that it has now. */
  public ManagementModels models(String name) {
    return jdbi.withHandle(
            handle ->
                handle
                    .select("SELECT tally FROM study WHERE name = ?", Params.name("name", name))
                    .mapTo(String.class)
                    .findOne())
        .map(tally -> new Tally(tally).fit().forSpecies(get(name).species()))
        .orElseThrow(() -> missing(name));
  }

  /** Its models as they were at some points of its progress, by the number of runs done. */
  public SortedMap<Integer, ManagementModels> trace(String name) {
    Study study = get(name);
    SortedMap<Integer, ManagementModels> trace = new TreeMap<>();
    String sql =
        "SELECT runs, tally FROM study_trace WHERE study_id = ? ORDER BY runs DESC LIMIT 100";
    PagedQueries.items(jdbi, sql, row -> Map.entry(row.getInt(1), row.getString(2)), study.id())
        .forEach(
            point ->
                trace.put(
                    point.getKey(), new Tally(point.getValue()).fit().forSpecies(study.species())));
    return trace;
  }

  /** Those of these runs that have a schedule by now. */
  public List<Run> runs(Study study, List<Integer> numbers) {
    return jdbi.withHandle(
        handle ->
            numbers.stream()
                .flatMap(
                    number ->
                        handle
                            .select(
                                "SELECT request, result FROM study_run WHERE study_id = ? AND run = ?",
                                study.id(),
                                number)
                            .map(
                                (row, context) ->
                                    run(Json.parse(row.getString(1)), Json.parse(row.getString(2))))
                            .findOne()
                            .stream())
                .flatMap(Optional::stream)
                .toList());
  }

  public Listing.Source visibleTo(Access access) {
    return access.visible(Kind.STUDY, all(), name -> get(name).toJson());
  }

  /** Every study, by name. */
  public Listing.Source all() {
    return PagedQueries.byName(
        jdbi, SELECT + "WHERE name > ? ORDER BY name LIMIT ?", row -> study(row).toJson());
  }

  /** The request and result of each run that has one, by number. */
  public Listing.Source runs(String name) {
    String id = get(name).id();
    String sql =
        "SELECT run, '{\"request\":' || request || ',\"result\":' || result || '}' FROM study_run WHERE study_id = ? AND run > ? ORDER BY study_id, run LIMIT ?";
    return PagedQueries.byNumber(jdbi, sql, id);
  }

  private static Optional<Run> run(JsonNode requestJson, JsonNode result) {
    Request request = RequestJson.read(requestJson);
    return ResultJson.isFailure(result)
        ? Optional.empty()
        : Optional.of(
            new Run(
                (BareLand) request.stand(),
                request.economics(),
                ResultJson.read(result).simulation()));
  }

  private static Refusal missing(String name) {
    return Refusal.notFound("name", "no study is called " + name);
  }

  private static Study study(ResultSet row) throws SQLException {
    return new Study(
        row.getString("id"),
        row.getString("name"),
        row.getString("definition"),
        row.getInt("total"),
        row.getInt("done"),
        row.getInt("failed"));
  }
}
