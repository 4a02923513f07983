package org.quenda.results.estates;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Precondition;
import org.quenda.http.Version;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.imports.ImportedStand;
import org.quenda.planning.imports.PastImport;
import org.quenda.planning.imports.RowOutcome;
import org.quenda.planning.imports.StoredStands;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.shapes.ReplacedShapeStore;
import org.quenda.results.shapes.ShapeStore;
import org.quenda.sheets.shapes.ShapeAreas;
import org.quenda.sheets.shapes.ShapeChanges;
import org.quenda.sheets.shapes.ShapeJoin;
import org.quenda.sheets.stands.StandColumns;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.message.Message;

/**
 * Joins a GIS layer's shapes to an estate's stands, or removes them all. Each change is listed
 * among the estate's imports, and {@link ImportUndo} takes it back.
 */
@Named
@Singleton
public class ShapeImports {
  private static final int WRITTEN_AT_ONCE = 1000;

  /**
   * What a layer does to an estate.
   *
   * @param number by which it can be undone; null if nothing was stored
   */
  public record Joined(ShapeJoin join, ShapeChanges changes, @Nullable Long number) {
    public List<Message> notes() {
      return Stream.concat(join.notes().stream(), changes.notes().stream()).toList();
    }
  }

  /**
   * How many stands an estate has, and how many of them have shapes.
   *
   * @param version of the shapes; null if there are none
   */
  public record Coverage(int stands, int withShapes, @Nullable Version version) {}

  private final Jdbi jdbi;
  private final Clock clock;
  private final Outbox outbox;

  public ShapeImports(Jdbi jdbi, Clock clock, Outbox outbox) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.outbox = outbox;
  }

  public Coverage coverage(String estateName) {
    return jdbi.withHandle(
        handle -> {
          Estate estate = new EstateStore(handle).get(estateName);
          SortedMap<String, Integer> hashes = hashes(handle, estate);
          return new Coverage(
              new StandStore(handle).recordsById(estate).size(), hashes.size(), versionOf(hashes));
        });
  }

  /** Returns what a stand's page says where its area and its shape disagree, and else null. */
  public @Nullable Message noteOn(String estateName, String standId) {
    return jdbi.withHandle(
            handle -> {
              Estate estate = new EstateStore(handle).get(estateName);
              return new ShapeStore(handle, estate)
                  .find(standId)
                  .flatMap(
                      shape ->
                          new StandStore(handle)
                              .findRecord(estate, standId)
                              .flatMap(stand -> ShapeAreas.noteOn(stand, shape)));
            })
        .orElse(null);
  }

  /**
   * Reads a file for an estate's stands, and locks nothing meanwhile.
   *
   * @param idColumn null for the one that matches the most stands
   */
  public ShapeJoin read(String estateName, Path file, Hints hints, @Nullable String idColumn)
      throws IOException {
    Set<String> ids =
        jdbi.withHandle(
            handle ->
                new StandStore(handle)
                    .recordsById(new EstateStore(handle).get(estateName))
                    .keySet());
    return ShapeJoin.read(file, hints, idColumn, ids, StandColumns.LAYOUT);
  }

  public Joined preview(String estateName, ShapeJoin join) {
    return jdbi.withHandle(
        handle ->
            new Joined(join, workOut(handle, new EstateStore(handle).get(estateName), join), null));
  }

  /** Stores the shapes, and the areas that stands take from them, in one transaction. */
  public Joined put(
      String estateName, ShapeJoin join, @Nullable String fileName, Precondition precondition) {
    join.requireAnyShape();
    Joined joined =
        jdbi.inTransaction(
            transaction -> {
              Estate estate = new EstateStore(transaction).lock(estateName);
              precondition.check(versionOf(hashes(transaction, estate)));
              ShapeChanges changes = workOut(transaction, estate, join);
              return new Joined(
                  join,
                  changes,
                  changes.changesAnything() ? store(transaction, estate, changes, fileName) : null);
            });
    outbox.wake();
    return joined;
  }

  /** Removes every shape of an estate. The stands keep the areas that they took from them. */
  public void removeAll(String estateName, Precondition precondition) {
    jdbi.useTransaction(
        transaction -> {
          Estate estate = new EstateStore(transaction).lock(estateName);
          SortedMap<String, Integer> hashes = hashes(transaction, estate);
          precondition.check(versionOf(hashes));
          if (!hashes.isEmpty()) {
            StandChanges changes = new StandChanges(transaction, estate);
            new ImportStore(transaction)
                .add(
                    estate,
                    new PastImport(
                        changes.revision(),
                        clock.instant(),
                        null,
                        0,
                        hashes.size(),
                        -hashes.size()));
            new ReplacedShapeStore(transaction, estate)
                .remember(changes.revision(), hashes.keySet());
            new ShapeStore(transaction, estate).remove(hashes.keySet());
            changes.save();
          }
        });
    outbox.wake();
  }

  private static ShapeChanges workOut(Handle handle, Estate estate, ShapeJoin join) {
    return new ShapeChanges(
        join.shapes(),
        new StoredStands(new StandStore(handle).recordsById(estate), Map.of()),
        new ShapeStore(handle, estate).all());
  }

  private long store(
      Handle transaction, Estate estate, ShapeChanges shapes, @Nullable String fileName) {
    StandChanges changes = new StandChanges(transaction, estate);
    ImportStore imports = new ImportStore(transaction);
    long revision = changes.revision();
    List<RowOutcome> resized = shapes.resized();
    Set<String> updated = new HashSet<>(shapes.changed().keySet());
    resized.forEach(stand -> updated.add(stand.id()));
    imports.add(
        estate,
        new PastImport(
            revision, clock.instant(), fileName, 0, updated.size(), shapes.changed().size()));
    for (int from = 0; from < resized.size(); from += WRITTEN_AT_ONCE) {
      List<RowOutcome> some =
          resized.subList(from, Math.min(resized.size(), from + WRITTEN_AT_ONCE));
      changes.update(
          some.stream().map(RowOutcome::after).toList(), Message.of("cause-record-edited"));
      imports.addStands(estate, revision, some.stream().map(ImportedStand::of).toList());
    }
    new ReplacedShapeStore(transaction, estate).remember(revision, shapes.changed().keySet());
    new ShapeStore(transaction, estate).put(shapes.changed());
    changes.save();
    return revision;
  }

  private static SortedMap<String, Integer> hashes(Handle handle, Estate estate) {
    SortedMap<String, Integer> hashes = new TreeMap<>();
    new ShapeStore(handle, estate).forEach((id, shape) -> hashes.put(id, shape.hashCode()));
    return hashes;
  }

  private static @Nullable Version versionOf(SortedMap<String, Integer> hashes) {
    return hashes.isEmpty() ? null : Version.of(EstateJson.write(hashes));
  }
}
