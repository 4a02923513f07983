package org.quenda.documents.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;

/** Words a stand's operations. */
final class OperationWords {
  private OperationWords() {}

  /** Lists the cuts of the present rotation, in calendar years. */
  static Message presentCuts(List<Operation> operations, int today) {
    List<Message> cuts =
        operations.stream()
            .filter(operation -> operation.rotation() == 0 && operation.kind().isCut())
            .map(
                cut ->
                    cut.kind() == Operation.Kind.THINNING
                        ? Message.of(
                            "document-thinning-in",
                            "year",
                            today + cut.year(),
                            "percent",
                            Math.round(cut.basalAreaPercent()))
                        : Message.of("document-felling-in", "year", today + cut.year()))
            .toList();
    return cuts.isEmpty() ? Message.of("document-no-cuts") : Message.listOf(cuts);
  }

  /** Says how an operation is done; null where its name says all. */
  static @Nullable Message how(Operation operation, Schedule schedule) {
    long trees = Math.round(operation.trees());
    if (operation.kind() == Operation.Kind.PLANTING && trees > 0) {
      return Message.of("document-trees-planted", "trees", trees);
    }
    if (operation.kind() != Operation.Kind.THINNING) {
      return null;
    }
    Message taken =
        Message.of(
            "document-trees-taken",
            "trees",
            trees,
            "percent",
            Math.round(operation.basalAreaPercent()));
    return schedule.thinnings().stream()
        .filter(thinning -> operation.rotation() == 0 && thinning.age() == operation.age())
        .findFirst()
        .map(thinning -> Message.of("terms-limit", "limit", taken, "value", marking(thinning)))
        .orElse(taken);
  }

  private static Message marking(Thinning thinning) {
    long evenly = Math.round(thinning.systematicPercent());
    long below = Math.round(thinning.lowPercent());
    if (evenly == 0) {
      return Message.of("document-thin-below", "below", below);
    }
    return below == 0
        ? Message.of("document-thin-evenly", "evenly", evenly)
        : Message.of("document-thin-both", "evenly", evenly, "below", below);
  }
}
