package org.quenda.results.programmes;

import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.quenda.maps.Shape;
import org.quenda.planning.estate.Estate;

/**
 * The table {@code programme_shape}: an estate's shapes as they were when a version was approved.
 */
record VersionShapeStore(Handle handle, Estate estate, int version) {
  private static final int AT_ONCE = 1000;

  /** Copies the estate's shapes, in the transaction that approves the version. */
  void keepPresentShapes() {
    handle.execute(
        "INSERT INTO programme_shape (estate_id, version, stand_id, outline) SELECT estate_id, CAST(? AS INTEGER), stand_id, outline FROM stand_shape WHERE estate_id = ?",
        version,
        estate.id());
  }

  /** Returns every shape, by its stand's id. */
  Map<String, Shape> all() {
    Map<String, Shape> all = new HashMap<>();
    String last = "";
    List<Map.Entry<String, String>> some;
    do {
      some =
          handle
              .select(
                  "SELECT stand_id, outline FROM programme_shape WHERE estate_id = ? AND version = ? AND stand_id > ? ORDER BY estate_id, version, stand_id LIMIT ?",
                  estate.id(),
                  version,
                  last,
                  AT_ONCE)
              .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
              .list();
      for (Map.Entry<String, String> row : some) {
        all.put(row.getKey(), Shape.fromWkb(Base64.getDecoder().decode(row.getValue())));
        last = row.getKey();
      }
    } while (some.size() == AT_ONCE);
    return all;
  }
}
