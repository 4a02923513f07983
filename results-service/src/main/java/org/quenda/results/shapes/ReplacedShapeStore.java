package org.quenda.results.shapes;

import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.quenda.planning.estate.Estate;

/**
 * The table {@code replaced_shape}: what an import must put back if it is undone. The transaction
 * has locked the estate.
 */
public record ReplacedShapeStore(Handle handle, Estate estate) {

  /** Keeps the shapes that some stands have now, or that they have none, under a stored import. */
  public void remember(long importNumber, Collection<String> standIds) {
    try (PreparedBatch batch =
        handle.prepareBatch(
            """
            INSERT INTO replaced_shape (estate_id, stand_id, revision, outline, west, south, east, north)
            SELECT s.estate_id, s.id, CAST(? AS BIGINT), h.outline, h.west, h.south, h.east, h.north
            FROM stand s LEFT JOIN stand_shape h ON h.estate_id = s.estate_id AND h.stand_id = s.id
            WHERE s.estate_id = ? AND s.id = ?""")) {
      standIds.forEach(id -> batch.add(importNumber, estate.id(), id));
      batch.execute();
    }
  }

  /** Gives stands the shapes that they had before an import, and returns their ids. */
  public List<String> restore(long importNumber) {
    List<String> ids =
        handle
            .select(
                "SELECT stand_id FROM replaced_shape WHERE estate_id = ? AND revision = ?",
                estate.id(),
                importNumber)
            .mapTo(String.class)
            .list();
    new ShapeStore(handle, estate).remove(ids);
    handle.execute(
        """
        INSERT INTO stand_shape (estate_id, stand_id, outline, west, south, east, north)
        SELECT estate_id, stand_id, outline, west, south, east, north FROM replaced_shape
        WHERE estate_id = ? AND revision = ? AND outline IS NOT NULL""",
        estate.id(),
        importNumber);
    return ids;
  }
}
