package org.quenda.planning.sensitivity;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.simulator.Use;
import org.quenda.simulator.flows.Operation;

/**
 * A stand's next cut that is not sold.
 *
 * @param revenue in €/ha, before costs
 * @param inProgramme whether it comes from the approved programme, and not the stand's own plan
 */
public record CutAhead(int year, boolean felling, double revenue, boolean inProgramme) {
  /** Returns the first unsold cut of a stand's own plan. */
  public static Optional<CutAhead> of(Plan plan) {
    return plan.cuts().stream()
        .filter(cut -> !plan.isSold(cut.age()))
        .findFirst()
        .map(
            cut ->
                new CutAhead(plan.yearAt(cut.age()), cut.treesAfter() == 0, cut.revenue(), false));
  }

  /**
   * Returns the first cut that a programme plans for a stand, and that is neither made, sold nor
   * forbidden since. One that is overdue counts as this year's. The stand's own plan serves after
   * the programme's last year, and if the programme has no plan for these trees.
   *
   * @param planned the stand as the programme has it; null if it is not there
   */
  public static Optional<CutAhead> of(
      Plan plan, @Nullable ProgrammeStand planned, int firstYear, int lastYear) {
    if (planned == null
        || planned.course() == null
        || !planned.hasTrees()
        || lastYear < plan.year()) {
      return of(plan);
    }
    EstateStand known = plan.known();
    List<DatedCut> made =
        known.cuts().stream()
            .filter(cut -> cut.year() >= firstYear)
            .skip(planned.cutsMade())
            .toList();
    if (made.stream().anyMatch(DatedCut::isFelling)
        || plan.stand().age() < Objects.requireNonNullElse(planned.age(), 0)) {
      return of(plan);
    }
    DatedCut sold = known.lockedCut();
    if (plan.use() == Use.RETAIN || (sold != null && sold.isFelling())) {
      return Optional.empty();
    }
    int thinningsGone = made.size() + (sold == null ? 0 : 1);
    return Stream.concat(
            cutsOf(planned, Operation.Kind.THINNING).skip(thinningsGone),
            cutsOf(planned, Operation.Kind.FELLING).filter(felling -> plan.use() == Use.PRODUCTIVE))
        .filter(cut -> firstYear + cut.year() <= lastYear)
        .findFirst()
        .map(
            cut ->
                new CutAhead(
                    Math.max(plan.year(), firstYear + cut.year()),
                    cut.kind() == Operation.Kind.FELLING,
                    cut.revenue(),
                    true))
        .or(() -> of(plan).filter(own -> own.year() > lastYear));
  }

  private static Stream<Operation> cutsOf(ProgrammeStand planned, Operation.Kind kind) {
    return planned.operations().stream()
        .filter(work -> work.kind() == kind && work.rotation() == 0);
  }
}
