package org.quenda.planning.lots;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.flows.Operation;

/**
 * A stand that is to be in a lot, with all that its appraisal rests on.
 *
 * @param plan its plan on these terms; null if it has yet to be made
 * @param volatilityPercent of the prices in its market
 * @param programme null unless an approved programme covers the stand this year
 */
public record OfferedStand(
    EstateStand known,
    int year,
    Supplier<Request> request,
    @Nullable Plan plan,
    double volatilityPercent,
    @Nullable Programmed programme) {
  /**
   * What an approved programme asks of a stand.
   *
   * @param nextCut the first of its cuts that is not yet recorded; null if there is none
   */
  public record Programmed(@Nullable DatedCut nextCut) {
    /** Reads a stand's course in a programme that was made in a year. */
    public static Programmed of(ProgrammeStand.Course course, int madeIn, EstateStand known) {
      for (Operation work : course.operations()) {
        if (work.kind().isCut() && work.rotation() == 0) {
          Thinning thinning =
              course.schedule().thinnings().stream()
                  .filter(each -> each.age() == work.age())
                  .findFirst()
                  .orElse(null);
          DatedCut cut = DatedCut.of(new FixedCut(work.age(), thinning), madeIn + work.year());
          // A cut that was made late counts as made.
          if (known.cuts().stream()
              .noneMatch(
                  made -> made.year() >= cut.year() && made.isFelling() == cut.isFelling())) {
            return new Programmed(cut);
          }
        }
      }
      return new Programmed(null);
    }
  }
}
