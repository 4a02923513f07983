package org.quenda.results.estates;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.Topics;
import org.quenda.http.Paged;
import org.quenda.planning.change.ChangeGroup;
import org.quenda.planning.change.PlanChange;
import org.quenda.planning.estate.Estate;
import org.quenda.results.pipeline.Announcements;

/**
 * The table "plan_change": the history of every stand's advice, each entry at a position that only
 * counts up.
 */
public final class PlanChangeStore {
  /** The figures of a {@link ChangeGroup}. */
  record GroupTotals(long revision, String key, int count, int withGain, double gain) {}

  private static final int REMOVED_AT_ONCE = 5000;

  private static final RowMapper<Paged.Entry<PlanChange>> ENTRY =
      (row, context) -> new Paged.Entry<>(row.getString(1), PlanChangeJson.read(row.getString(2)));

  private final Handle handle;

  public PlanChangeStore(Handle handle) {
    this.handle = handle;
  }

  /**
   * Deletes some of the changes that are older than a time, few enough for a short transaction, and
   * counts them.
   */
  public int removeSomeBefore(Instant time) {
    return handle.execute(
        "DELETE FROM plan_change WHERE place IN (SELECT place FROM plan_change WHERE created_at < ? LIMIT ?)",
        time.atOffset(ZoneOffset.UTC),
        REMOVED_AT_ONCE);
  }

  /** Deletes all but the newest changes of each stand, a stand at a time, and counts them. */
  public int keepNewestOfEachStand(int kept) {
    record Stand(String estate, String id) {}
    int removed = 0;
    for (Stand stand :
        handle
            .select(
                "SELECT estate_id, stand_id FROM plan_change GROUP BY estate_id, stand_id HAVING COUNT(*) > ?",
                kept)
            .map((row, context) -> new Stand(row.getString(1), row.getString(2)))
            .list()) {
      removed +=
          handle
              .createUpdate(
                  """
                  DELETE FROM plan_change WHERE estate_id = :estate AND stand_id = :stand AND place <= (
                    SELECT place FROM plan_change WHERE estate_id = :estate AND stand_id = :stand
                    ORDER BY estate_id DESC, stand_id DESC, place DESC LIMIT 1 OFFSET :kept)""")
              .bind("estate", stand.estate())
              .bind("stand", stand.id())
              .bind("kept", kept)
              .execute();
    }
    return removed;
  }

  /** Stores a change, and has it announced to other systems once the transaction commits. */
  void addAndAnnounce(Estate estate, PlanChange change) {
    JsonNode json = PlanChangeJson.write(change);
    handle.execute(
        "INSERT INTO plan_change (estate_id, stand_id, content, revision, group_key, gain_euros) VALUES (?, ?, ?, ?, ?, CAST(? AS DOUBLE PRECISION))",
        estate.id(),
        change.stand(),
        Json.text(json),
        estate.revision(),
        "%s-%x"
            .formatted(
                json.at("/causes/0/cause").asText(), Json.text(json.path("prices")).hashCode()),
        change.gainOfStand());
    Announcements.add(handle, Topics.PLAN_CHANGES, estate.name() + "/" + change.stand(), json);
  }

  /**
   * Returns the changes after a position, oldest first: those of one stand, or of all if that is
   * null.
   */
  List<Paged.Entry<PlanChange>> after(
      Estate estate, @Nullable String stand, long position, int limit) {
    String sql =
        "SELECT place, content FROM plan_change WHERE estate_id = ? AND stand_id %s ? AND place > ? ORDER BY estate_id, place LIMIT ?";
    return handle
        .select(
            sql.formatted(stand == null ? "<>" : "="),
            estate.id(),
            stand == null ? "" : stand,
            position,
            limit)
        .map(ENTRY)
        .list();
  }

  /** Returns the newest of the changes after a position, newest first. */
  List<PlanChange> newestAfter(Estate estate, long position, int limit) {
    return handle
        .select(
            "SELECT place, content FROM plan_change WHERE estate_id = ? AND place > ? ORDER BY estate_id DESC, place DESC LIMIT ?",
            estate.id(),
            position,
            limit)
        .map(ENTRY)
        .map(Paged.Entry::value)
        .list();
  }

  /** Returns the latest of the estate's earlier revisions at which any advice changed. */
  Optional<Long> revisionBefore(Estate estate, long revision) {
    // For "<", H2 would step through every entry of the revision itself.
    return handle
        .select(
            "SELECT revision FROM plan_change WHERE estate_id = ? AND revision <= ? ORDER BY estate_id DESC, revision DESC LIMIT 1",
            estate.id(),
            revision - 1)
        .mapTo(Long.class)
        .findOne();
  }

  /** Returns the groups of one revision, with the largest gain first. */
  List<GroupTotals> groupsAt(Estate estate, long revision) {
    return handle
        .select(
            """
            SELECT group_key, COUNT(*) AS changes, COUNT(gain_euros), COALESCE(SUM(gain_euros), 0) AS gain
            FROM plan_change WHERE estate_id = ? AND revision = ?
            GROUP BY group_key ORDER BY gain DESC, changes DESC, group_key""",
            estate.id(),
            revision)
        .map(
            (row, context) ->
                new GroupTotals(
                    revision, row.getString(1), row.getInt(2), row.getInt(3), row.getDouble(4)))
        .list();
  }

  /** Returns a group's changes before a position, newest first. */
  List<Paged.Entry<PlanChange>> inGroup(
      Estate estate, GroupTotals group, long position, int limit) {
    return handle
        .select(
            """
            SELECT place, content FROM plan_change
            WHERE estate_id = ? AND revision = ? AND group_key = ? AND place < ?
            ORDER BY estate_id DESC, revision DESC, group_key DESC, place DESC LIMIT ?""",
            estate.id(),
            group.revision(),
            group.key(),
            position,
            limit)
        .map(ENTRY)
        .list();
  }

  int countAfter(Estate estate, String stand, long position) {
    return handle
        .select(
            "SELECT COUNT(*) FROM plan_change WHERE estate_id = ? AND stand_id = ? AND place > ?",
            estate.id(),
            stand,
            position)
        .mapTo(Integer.class)
        .one();
  }

  /** Returns the position of an estate's latest change, or 0. */
  long lastPosition(Estate estate) {
    return handle
        .select(
            "SELECT place FROM plan_change WHERE estate_id = ? ORDER BY estate_id DESC, place DESC LIMIT 1",
            estate.id())
        .mapTo(Long.class)
        .findOne()
        .orElse(0L);
  }
}
