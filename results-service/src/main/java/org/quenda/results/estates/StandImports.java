package org.quenda.results.estates;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.imports.ImportedStand;
import org.quenda.planning.imports.PastImport;
import org.quenda.planning.imports.RowOutcome;
import org.quenda.planning.imports.StoredStands;
import org.quenda.planning.stand.StandRecord;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.shapes.ReplacedShapeStore;
import org.quenda.results.shapes.ShapeStore;
import org.quenda.sheets.imports.ImportFile;
import org.quenda.sheets.imports.StandImport;
import org.quenda.simulator.message.Message;

/** Imports stands files into estates. {@link ImportUndo} takes an import back. */
@Singleton
public class StandImports {
  private static final int WRITTEN_AT_ONCE = 1000;

  /**
   * An import that was made.
   *
   * @param number by which it can be undone; null if it changed nothing
   */
  public record Imported(StandImport effect, @Nullable Long number) {}

  private final Jdbi jdbi;
  private final Clock clock;
  private final Outbox outbox;

  public StandImports(Jdbi jdbi, Clock clock, Outbox outbox) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.outbox = outbox;
  }

  /** Returns the year for which a file is read. */
  public int today() {
    return Year.now(clock).getValue();
  }

  /** Returns what a file would do to an estate, or to a new one if that is null. */
  public StandImport preview(
      @Nullable String estateName, ImportFile file, StandImport.Choices choices) {
    return estateName == null
        ? new StandImport(
            file,
            StoredStands.NONE,
            choices,
            NewYear.yearFor(today(), yearsIn(file), clock),
            clock.instant())
        : jdbi.withHandle(
            handle -> workOut(handle, new EstateStore(handle).get(estateName), file, choices));
  }

  /** Adds and updates the stands of a file, in one transaction. */
  public Imported put(
      String estateName, ImportFile file, StandImport.Choices choices, @Nullable String fileName) {
    Imported imported =
        jdbi.inTransaction(
            transaction -> {
              Estate estate =
                  NewYear.reach(
                      transaction,
                      new EstateStore(transaction).lock(estateName),
                      yearsIn(file),
                      clock);
              StandImport effect = workOut(transaction, estate, file, choices);
              return new Imported(
                  effect,
                  effect.unchanged() == effect.goodRows()
                      ? null
                      : store(transaction, estate, effect, fileName));
            });
    outbox.wake();
    return imported;
  }

  private StandImport workOut(
      Handle handle, Estate estate, ImportFile file, StandImport.Choices choices) {
    StoredStands stored =
        new StoredStands(
            new StandStore(handle).recordsById(estate),
            new ImportStore(handle).fingerprintsById(estate));
    return new StandImport(
        file,
        stored,
        file.sheet().shapes() == null ? Map.of() : new ShapeStore(handle, estate).all(),
        estate.settings().tables(),
        choices,
        NewYear.yearFor(estate.year(), yearsIn(file), clock),
        clock.instant());
  }

  private static Stream<@Nullable Integer> yearsIn(ImportFile file) {
    return file.sheet().rows().stream().map(row -> row.trees().year());
  }

  private long store(
      Handle transaction, Estate estate, StandImport effect, @Nullable String fileName) {
    StandChanges changes = new StandChanges(transaction, estate);
    ImportStore imports = new ImportStore(transaction);
    long revision = changes.revision();
    imports.add(
        estate,
        new PastImport(
            revision,
            clock.instant(),
            fileName,
            effect.added(),
            effect.updated(),
            effect.changedShapes().size()));
    List<RowOutcome> changing =
        effect.outcomes().stream().filter(row -> row.isAdded() || row.isUpdated()).toList();
    for (int from = 0; from < changing.size(); from += WRITTEN_AT_ONCE) {
      List<RowOutcome> some =
          changing.subList(from, Math.min(changing.size(), from + WRITTEN_AT_ONCE));
      List<StandRecord> added =
          some.stream().filter(RowOutcome::isAdded).map(RowOutcome::after).toList();
      List<StandRecord> updated =
          some.stream().filter(row -> !row.isAdded()).map(RowOutcome::after).toList();
      changes
          .add(added, Message.of("cause-added"))
          .update(updated, Message.of("cause-record-edited"));
      imports.addStands(estate, revision, some.stream().map(ImportedStand::of).toList());
      if (!effect.hasIds()) {
        imports.addFingerprints(estate, added);
      }
    }
    Set<String> newStands =
        changing.stream()
            .filter(RowOutcome::isAdded)
            .map(RowOutcome::id)
            .collect(Collectors.toSet());
    new ReplacedShapeStore(transaction, estate)
        .remember(
            revision,
            effect.changedShapes().keySet().stream()
                .filter(id -> !newStands.contains(id))
                .toList());
    new ShapeStore(transaction, estate).put(effect.changedShapes());
    changes.save();
    return revision;
  }
}
