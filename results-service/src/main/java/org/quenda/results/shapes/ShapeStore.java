package org.quenda.results.shapes;

import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.locationtech.jts.geom.Envelope;
import org.quenda.maps.Shape;
import org.quenda.planning.estate.Estate;

/** The table {@code stand_shape}. A transaction that changes it has locked the estate. */
public record ShapeStore(Handle handle, Estate estate) {
  private static final int AT_ONCE = 1000;

  public boolean hasAny() {
    return handle
        .select("SELECT 1 FROM stand_shape WHERE estate_id = ? LIMIT 1", estate.id())
        .mapTo(Integer.class)
        .findOne()
        .isPresent();
  }

  public Optional<Shape> find(String standId) {
    return select("stand_id = ?", estate.id(), standId).values().stream().findFirst();
  }

  /** Returns every shape, by its stand's id. */
  public Map<String, Shape> all() {
    Map<String, Shape> all = new LinkedHashMap<>();
    forEach(all::put);
    return all;
  }

  /** Hands over each stand's id and shape, with only some of them in memory at a time. */
  public void forEach(BiConsumer<String, Shape> action) {
    String last = "";
    Map<String, Shape> some;
    do {
      some =
          select("stand_id > ? ORDER BY estate_id, stand_id LIMIT ?", estate.id(), last, AT_ONCE);
      for (Map.Entry<String, Shape> entry : some.entrySet()) {
        action.accept(entry.getKey(), entry.getValue());
        last = entry.getKey();
      }
    } while (some.size() == AT_ONCE);
  }

  /** Returns the shapes whose bounds reach into some ground, which is given in degrees. */
  public Map<String, Shape> within(Envelope ground) {
    return select(
        "east >= ? AND west <= ? AND north >= ? AND south <= ? ORDER BY stand_id",
        estate.id(),
        ground.getMinX(),
        ground.getMaxX(),
        ground.getMinY(),
        ground.getMaxY());
  }

  /** Gives stored stands these shapes, in place of any that they had. */
  public void put(Map<String, Shape> shapes) {
    List<String> ids = List.copyOf(shapes.keySet());
    for (int from = 0; from < ids.size(); from += AT_ONCE) {
      List<String> some = ids.subList(from, Math.min(ids.size(), from + AT_ONCE));
      remove(some);
      try (PreparedBatch batch =
          handle.prepareBatch(
              "INSERT INTO stand_shape (estate_id, stand_id, outline, west, south, east, north) VALUES (?, ?, ?, ?, ?, ?, ?)")) {
        for (String id : some) {
          Shape shape = Objects.requireNonNull(shapes.get(id));
          Envelope bounds = shape.bounds();
          batch.add(
              estate.id(),
              id,
              Base64.getEncoder().encodeToString(shape.wkb()),
              bounds.getMinX(),
              bounds.getMinY(),
              bounds.getMaxX(),
              bounds.getMaxY());
        }
        batch.execute();
      }
    }
  }

  public void remove(Collection<String> standIds) {
    try (PreparedBatch batch =
        handle.prepareBatch("DELETE FROM stand_shape WHERE estate_id = ? AND stand_id = ?")) {
      standIds.forEach(id -> batch.add(estate.id(), id));
      batch.execute();
    }
  }

  private Map<String, Shape> select(String condition, Object... arguments) {
    Map<String, Shape> shapes = new LinkedHashMap<>();
    handle
        .select(
            "SELECT stand_id, outline FROM stand_shape WHERE estate_id = ? AND " + condition,
            arguments)
        .map(
            (row, context) ->
                Map.entry(
                    row.getString(1), Shape.fromWkb(Base64.getDecoder().decode(row.getString(2)))))
        .forEach(entry -> shapes.put(entry.getKey(), entry.getValue()));
    return shapes;
  }
}
