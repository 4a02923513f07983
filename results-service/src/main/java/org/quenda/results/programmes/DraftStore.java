package org.quenda.results.programmes;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.simulator.message.Message;

/** The table {@code programme}. A draft is finished, and never changes, once it has a number. */
record DraftStore(Handle handle) {
  /** How many drafts an estate keeps, besides those that were approved. */
  static final int MOST_KEPT = 10;

  private static final String NOT_APPROVED =
      "NOT EXISTS (SELECT 1 FROM programme_approval a WHERE a.programme_id = p.id)";

  /** Adds an unfinished draft, to which stands can then be added. */
  void begin(String id, String estateId) {
    handle.execute("INSERT INTO programme (id, estate_id) VALUES (?, ?)", id, estateId);
  }

  /** Finishes a draft under the next number of its estate, which must be locked. */
  void finish(String id, ProgrammeRun run, Programme programme, Instant now) {
    int last =
        handle
            .select("SELECT last_draft FROM estate WHERE id = ?", run.estateId())
            .mapTo(Integer.class)
            .one();
    handle.execute("UPDATE estate SET last_draft = ? WHERE id = ?", last + 1, run.estateId());
    handle.execute(
        "UPDATE programme SET number = ?, revision = ?, made_at = ?, plan_year = ?, options = ?, choice = ?, content = ? WHERE id = ?",
        last + 1,
        run.revision(),
        now.toEpochMilli(),
        programme.year(),
        ProgrammeJson.text(programme.options()),
        ProgrammeJson.text(programme.choice()),
        ProgrammeJson.text(programme),
        id);
  }

  /** Returns an estate's finished drafts, newest first. */
  List<ProgrammeState.Draft> all(Estate estate) {
    return handle
        .select(
            "SELECT number, made_at, plan_year, options, choice, revision FROM programme WHERE estate_id = ? AND number IS NOT NULL ORDER BY number DESC",
            estate.id())
        .map(
            (row, context) ->
                new ProgrammeState.Draft(
                    row.getInt("number"),
                    Instant.ofEpochMilli(row.getLong("made_at")),
                    row.getInt("plan_year"),
                    ProgrammeJson.readOptions(row.getString("options")),
                    ProgrammeJson.read(row.getString("choice"), ChoiceReport.class),
                    row.getLong("revision") != estate.revision()))
        .list();
  }

  /** Returns the id of the draft that a user names, or refuses. */
  String idOf(Estate estate, int number) {
    return handle
        .select("SELECT id FROM programme WHERE estate_id = ? AND number = ?", estate.id(), number)
        .mapTo(String.class)
        .findOne()
        .orElseThrow(() -> missing(number));
  }

  Optional<Programme> find(Estate estate, int number) {
    return handle
        .select(
            "SELECT content FROM programme WHERE estate_id = ? AND number = ?", estate.id(), number)
        .mapTo(String.class)
        .findOne()
        .map(json -> ProgrammeJson.read(json, Programme.class));
  }

  /** Keeps a draft from being replaced by its own update, since owners may be voting on it. */
  void markPrinted(String id) {
    handle.execute("UPDATE programme SET printed = TRUE WHERE id = ? AND NOT printed", id);
  }

  /**
   * Returns the drafts that are no longer kept once the newest is finished: those with its options
   * that nobody has printed, and the oldest beyond {@link #MOST_KEPT}, printed ones last.
   */
  List<String> idsReplacedBy(String newest, String estateId, ProgrammeOptions options) {
    record Row(String id, boolean printed, String options) {}
    String text = ProgrammeJson.text(options);
    List<String> replaced = new ArrayList<>();
    int kept = 1;
    for (Row row :
        handle
            .select(
                "SELECT id, printed, options FROM programme p WHERE estate_id = ? AND id <> ? AND number IS NOT NULL AND "
                    + NOT_APPROVED
                    + " ORDER BY printed DESC, number DESC",
                estateId,
                newest)
            .map(
                (found, context) ->
                    new Row(found.getString(1), found.getBoolean(2), found.getString(3)))
            .list()) {
      if (kept >= MOST_KEPT || (!row.printed() && row.options().equals(text))) {
        replaced.add(row.id());
      } else {
        kept++;
      }
    }
    return replaced;
  }

  /** Returns an estate's drafts that were never approved, finished or not. */
  List<String> idsNotApproved(String estateId) {
    return handle
        .select("SELECT id FROM programme p WHERE estate_id = ? AND " + NOT_APPROVED, estateId)
        .mapTo(String.class)
        .list();
  }

  /** Takes a draft from its estate at once. Its many stands are left for {@link #idsAbandoned}. */
  void abandon(String id) {
    handle.execute("UPDATE programme SET number = NULL WHERE id = ?", id);
  }

  /** Returns the drafts that have no number, and that no replica is making. */
  List<String> idsAbandoned() {
    return handle
        .select(
            "SELECT id FROM programme p WHERE number IS NULL AND NOT EXISTS (SELECT 1 FROM programme_run r WHERE r.claim = p.id)")
        .mapTo(String.class)
        .list();
  }

  void deleteAbandoned(String id) {
    handle.execute("DELETE FROM programme WHERE id = ? AND number IS NULL", id);
  }

  static Refusal missing(int number) {
    return Refusal.notFound("draft", Message.of("programme-draft-missing", "number", number));
  }
}
