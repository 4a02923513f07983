package org.quenda.results.estates;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.imports.ImportedStand;
import org.quenda.planning.imports.PastImport;
import org.quenda.planning.imports.UndoneImport;
import org.quenda.planning.stand.StandRecord;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.shapes.ReplacedShapeStore;
import org.quenda.simulator.message.Message;

/**
 * Lists an estate's imports, and undoes the last of them. An earlier one must wait its turn, since
 * the rows of a later file may have taken over its figures.
 */
@Singleton
public class ImportUndo {
  private final Jdbi jdbi;
  private final Outbox outbox;

  public ImportUndo(Jdbi jdbi, Outbox outbox) {
    this.jdbi = jdbi;
    this.outbox = outbox;
  }

  /** Returns the imports that can be undone, the last one first. */
  public List<PastImport> list(String estateName) {
    return jdbi.withHandle(
        handle -> new ImportStore(handle).all(new EstateStore(handle).get(estateName)));
  }

  public UndoneImport undo(String estateName, long number) {
    UndoneImport undone =
        jdbi.inTransaction(
            transaction -> {
              Estate estate = new EstateStore(transaction).lock(estateName);
              requireLast(new ImportStore(transaction).all(estate), number);
              return undo(transaction, estate, number);
            });
    outbox.wake();
    return undone;
  }

  private static void requireLast(List<PastImport> imports, long number) {
    if (imports.stream().noneMatch(done -> done.number() == number)) {
      throw Refusal.notFound(
          "import", Message.of("estate-has-no-such-import", "kept", PastImport.KEPT));
    }
    if (imports.get(0).number() != number) {
      throw Refusal.conflict("import", Message.of("import-is-not-the-last"));
    }
  }

  private static UndoneImport undo(Handle transaction, Estate estate, long number) {
    StandStore stands = new StandStore(transaction);
    ImportStore imports = new ImportStore(transaction);
    StandChanges changes = new StandChanges(transaction, estate);
    int removed = 0;
    List<StandRecord> restored = new ArrayList<>();
    List<String> edited = new ArrayList<>();
    for (ImportedStand imported : imports.standsOf(estate, number)) {
      TrackedStand stand = stands.find(estate, imported.id()).orElseThrow();
      if (imported.isEditedIn(stand.record())) {
        edited.add(stand.id());
      }
      Optional<StandRecord> undone = imported.undoneIn(stand.record());
      if (undone.isEmpty()) {
        changes.remove(stand);
        removed++;
      } else if (!undone.get().equals(stand.record())) {
        restored.add(undone.get());
      }
    }
    changes.update(restored, Message.of("cause-import-undone")).save();
    Set<String> asBefore =
        new HashSet<>(new ReplacedShapeStore(transaction, estate).restore(number));
    restored.forEach(record -> asBefore.add(record.details().id()));
    imports.remove(estate, number);
    return new UndoneImport(removed, asBefore.size(), edited);
  }
}
