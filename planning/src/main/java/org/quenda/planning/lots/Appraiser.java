package org.quenda.planning.lots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.planning.plan.Plan;
import org.quenda.simulator.InvalidInputException;

/** Values lots. It starts all of a lot's searches before it waits for any. */
public record Appraiser(Searches searches) {
  /**
   * Values a lot.
   *
   * @param stands one for each of its cuts, in their order
   * @throws InvalidInputException naming the first stand that cannot be sold as asked
   */
  public Appraisal appraise(Lot lot, List<OfferedStand> stands) {
    List<Supplier<Plan>> plans =
        forEachCut(lot, i -> startPlan(stands.get(i), lot.cuts().get(i).kind()));
    List<LotCut> settled =
        forEachCut(lot, i -> Saleable.settle(lot.cuts().get(i), stands.get(i), plans.get(i).get()));
    List<CutAppraisal> started =
        forEachCut(
            lot,
            i ->
                new CutAppraisal(
                    settled.get(i), stands.get(i), plans.get(i).get(), true, searches));
    Plan first = plans.get(0).get();
    return new Appraisal(
        first.year(),
        first.request().economics().discountRatePercent(),
        forEachCut(lot, i -> started.get(i).finish(lot.tonnesPerCubicMetre())));
  }

  /**
   * Values the felling of a whole stand this year, with no scenarios.
   *
   * @throws InvalidInputException if the stand has no trees that are free to be felled
   */
  public AppraisedCut felling(OfferedStand stand) {
    Plan plan = startPlan(stand, LotCut.Kind.FELLING).get();
    return new CutAppraisal(LotCut.felling(plan.id(), null), stand, plan, false, searches)
        .finish(null);
  }

  private Supplier<Plan> startPlan(OfferedStand stand, LotCut.Kind kind) {
    Saleable.requireFree(stand.known(), kind);
    Plan current = stand.plan();
    Request request =
        current != null
            ? current.request()
            : stand.request().get().including(Request.Extra.COEFFICIENTS);
    Saleable.requireGrown(request.stand());
    if (current != null) {
      return () -> current;
    }
    Supplier<Result> result = searches.start(request);
    return () -> new Plan(stand.known(), stand.year(), request, result.get(), false);
  }

  private static <T> List<T> forEachCut(Lot lot, IntFunction<T> step) {
    List<T> outcomes = new ArrayList<>();
    for (int i = 0; i < lot.cuts().size(); i++) {
      try {
        outcomes.add(step.apply(i));
      } catch (InvalidInputException e) {
        throw LotCut.refusal(lot.cuts().get(i).stand(), e.text());
      }
    }
    return List.copyOf(outcomes);
  }
}
