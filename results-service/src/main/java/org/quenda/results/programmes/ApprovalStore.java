package org.quenda.results.programmes;

import java.time.LocalDate;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.programme.Approval;
import org.quenda.simulator.message.Message;

/** The table {@code programme_approval}. */
record ApprovalStore(Handle handle) {

  void add(Estate estate, Approval approval, String draftId) {
    handle.execute(
        "INSERT INTO programme_approval (estate_id, version, programme_id, approved_on, note) VALUES (?, ?, ?, ?, ?)",
        estate.id(),
        approval.version(),
        draftId,
        approval.date(),
        approval.note());
  }

  /** Returns an estate's versions, newest first. */
  List<ProgrammeState.Approved> all(Estate estate) {
    return handle
        .select(
            "SELECT a.version, a.approved_on, a.note, a.withdrawn_on, p.number FROM programme_approval a JOIN programme p ON p.id = a.programme_id WHERE a.estate_id = ? ORDER BY a.version DESC",
            estate.id())
        .map(
            (row, context) ->
                new ProgrammeState.Approved(
                    new Approval(
                        row.getInt("version"),
                        row.getObject("approved_on", LocalDate.class),
                        row.getString("note")),
                    row.getInt("number"),
                    row.getObject("withdrawn_on", LocalDate.class)))
        .list();
  }

  /** Returns the version that a user names, or refuses. */
  ProgrammeState.Approved get(Estate estate, int version) {
    return all(estate).stream()
        .filter(approved -> approved.approval().version() == version)
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.notFound(
                    "version", Message.of("programme-version-missing", "version", version)));
  }

  void withdraw(Estate estate, int version, LocalDate today) {
    handle.execute(
        "UPDATE programme_approval SET withdrawn_on = ? WHERE estate_id = ? AND version = ? AND withdrawn_on IS NULL",
        today,
        estate.id(),
        version);
  }
}
