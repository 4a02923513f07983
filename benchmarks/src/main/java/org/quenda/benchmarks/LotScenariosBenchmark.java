package org.quenda.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.quenda.events.FireAndCarbon;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Optimum;
import org.quenda.optimizer.Problem;
import org.quenda.planning.lots.AppraisedCut;
import org.quenda.planning.lots.Appraiser;
import org.quenda.planning.lots.Lot;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.OfferedStand;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Regimes;
import org.quenda.planning.plan.Scenario;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.Measurement;
import org.quenda.planning.stand.StandDetails;
import org.quenda.simulator.Economics;
import org.quenda.simulator.LimitEdits;
import org.quenda.simulator.Regime;

/** How far a lot's scenarios, which keep the schedules, lie from full searches in each scenario. */
public final class LotScenariosBenchmark {
  private static final int YEAR = 2026;
  private static final double VOLATILITY_PERCENT = 10;
  private static final Appraiser APPRAISER = new Appraiser(LotScenariosBenchmark::search);

  /** An error for one hectare, and as a percentage of the least offer that the searches give. */
  private record Miss(double euros, double percent) {}

  private LotScenariosBenchmark() {}

  /** The optional arguments are the number of stands, and the regime. */
  public static void main(String[] arguments) {
    int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
    Regime regime = Regimes.named(arguments.length > 1 ? arguments[1] : "conventional", Map.of());
    Terms terms =
        new Terms(
            YEAR,
            Economics.of(3, MonthlyPrices.BASE),
            new Regimes(regime, LimitEdits.NONE, null, Map.of()),
            null,
            null,
            Map.of());
    Map<LotCut.Kind, List<Miss>> errors = new EnumMap<>(LotCut.Kind.class);
    for (Problem problem : Workloads.estate(count, count)) {
      EstateStand known =
          EstateStand.of(
              new StandDetails("s", 0, 1.0, FireAndCarbon.UNSET, Map.of()),
              new Measurement(problem.stand(), YEAR, true, null));
      Request request = terms.requestFor(known);
      Plan plan = new Plan(known, YEAR, request, search(request).get(), false);
      List<LotCut> cuts = new ArrayList<>(List.of(LotCut.felling("s", null)));
      if (plan.nextCut() instanceof DatedCut.DatedThinning next && next.year() <= YEAR + 5) {
        cuts.add(LotCut.plannedThinning("s", null));
      }
      for (LotCut cut : cuts) {
        errors.computeIfAbsent(cut.kind(), kind -> new ArrayList<>()).addAll(errorsOf(cut, plan));
      }
    }
    errors.forEach(
        (kind, found) -> {
          found.sort(Comparator.comparingDouble(Miss::percent));
          System.out.printf(
              "%s, %d scenarios: the least offer is off by a median %.2f%%, by %.2f%% at the 95th percentile, and by %.0f EUR/ha at most%n",
              kind,
              found.size(),
              found.get(found.size() / 2).percent(),
              found.get(found.size() * 95 / 100).percent(),
              found.stream().mapToDouble(Miss::euros).max().orElseThrow());
        });
  }

  private static List<Miss> errorsOf(LotCut cut, Plan plan) {
    AppraisedCut quick = appraise(cut, plan.known(), plan.request());
    List<Miss> errors = new ArrayList<>();
    for (int i = 0; i < Scenario.USUAL.size(); i++) {
      Request request = Scenario.USUAL.get(i).requestFor(plan);
      if (!request.equals(plan.request())) {
        double searched = appraise(quick.cut(), plan.known(), request).leastOffer();
        double kept = quick.leastInScenarios().get(i);
        double euros = Math.abs(kept - searched);
        errors.add(new Miss(euros, 100 * euros / Math.abs(searched)));
      }
    }
    return errors;
  }

  private static AppraisedCut appraise(LotCut cut, EstateStand known, Request request) {
    OfferedStand stand =
        new OfferedStand(known, YEAR, () -> request, null, VOLATILITY_PERCENT, null);
    return APPRAISER.appraise(new Lot(List.of(cut), null), List.of(stand)).cuts().get(0);
  }

  /** Answers as a worker does, with no explanation. */
  private static Supplier<Result> search(Request request) {
    Problem problem =
        new Problem(
            request.stand(),
            request.economics(),
            request.rules(),
            request.limits(),
            null,
            null,
            request.replan(),
            request.lockedCut(),
            request.restrictions(),
            request.next());
    Optimum best = Optimizer.optimize(problem);
    Result result =
        request.addReserve(
            request.resultOf(
                best.simulation(),
                best.economics().landValue(),
                best.warnings(),
                null,
                best.easedLimits()),
            () -> Optimizer.reserve(problem, best));
    return () -> result;
  }
}
