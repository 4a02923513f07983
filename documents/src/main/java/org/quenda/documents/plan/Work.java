package org.quenda.documents.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * An operation on a whole stand. It holds little of the stand, since many are sorted in memory.
 *
 * @param year a calendar year
 * @param revenueRange of a cut, in €/ha; null for other work
 * @param renewal for a felling, the planting or coppicing that follows it, if there is one
 * @param renews whether this is the planting or coppicing that follows a felling within the plan
 */
record Work(
    String stand,
    String compartment,
    Message cover,
    double hectares,
    Schedule schedule,
    int year,
    Operation operation,
    @Nullable LikelyRange revenueRange,
    boolean sold,
    @Nullable Operation renewal,
    boolean renews) {
  /** Returns all of a stand's operations, in order. */
  static List<Work> allOf(ProgrammeStand stand, Programme programme) {
    ProgrammeStand.Course course = stand.course();
    if (course == null) {
      return List.of();
    }
    List<Work> works = new ArrayList<>();
    Operation awaited = null;
    for (Operation operation : course.operations()) {
      int year = programme.year() + operation.year();
      Operation renewal =
          operation.kind() == Operation.Kind.FELLING
              ? renewalOf(operation, course.operations())
              : null;
      boolean sold = operation.kind().isCut() && Objects.equals(course.soldYear(), year);
      works.add(
          new Work(
              stand.id(),
              stand.compartment(),
              stand.cover(),
              stand.hectares(),
              course.schedule(),
              year,
              operation,
              stand.revenueRangeOf(operation),
              sold,
              renewal,
              operation.equals(awaited)));
      if (renewal != null && year <= programme.lastYear()) {
        awaited = renewal;
      }
    }
    return works;
  }

  private static @Nullable Operation renewalOf(Operation felling, List<Operation> operations) {
    return operations.stream()
        .filter(next -> next.rotation() == felling.rotation() + 1)
        .filter(
            next ->
                next.kind() == Operation.Kind.PLANTING || next.kind() == Operation.Kind.COPPICING)
        .findFirst()
        .orElse(null);
  }

  Message name() {
    Message name = ProgrammeWords.name(operation.kind());
    return sold ? Message.of("document-sold", "cut", name) : name;
  }

  /** A later rotation may be of another species than today's. */
  Message trees() {
    return operation.rotation() == 0 ? cover : Message.of("document-next-rotation");
  }

  /** The logs that a cut removes, in m³; null for other work. */
  @Nullable Double volume() {
    return operation.kind().isCut() ? operation.logs().total() * hectares : null;
  }

  /**
   * The range of what a cut nets for the whole stand, rounded; null for other work, and for an
   * agreed sum.
   */
  @Nullable LikelyRange netRange() {
    return revenueRange == null || revenueRange.low() == revenueRange.high()
        ? null
        : revenueRange.plus(-operation.cost()).times(hectares).rounded();
  }

  double net() {
    return operation.net() * hectares;
  }

  /** Says what follows a felling, and at what cost; null for other work. */
  @Nullable Message sequel() {
    if (renewal == null) {
      return operation.kind() == Operation.Kind.FELLING ? Message.of("document-no-renewal") : null;
    }
    return Message.of(
        "document-renewal",
        "work",
        ProgrammeWords.name(renewal.kind()),
        "year",
        year - operation.year() + renewal.year(),
        "euros",
        Math.round(renewal.cost() * hectares));
  }

  /** Says how the work is done or, for a felling, what follows it. */
  @Nullable Message detail() {
    return operation.kind() == Operation.Kind.FELLING
        ? sequel()
        : OperationWords.how(operation, schedule);
  }
}
