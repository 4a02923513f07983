package org.quenda.planning.programme;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.programme.choice.Candidate;
import org.quenda.planning.stand.EstateStand;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Pool;
import org.quenda.simulator.flows.Projections;
import org.quenda.simulator.message.Message;

/**
 * A stand that awaits the choice of its schedule.
 *
 * @param plan its own optimum, whose result has its {@link Pool}; null if it cannot be planned
 * @param failure why it cannot; null if it has a plan
 */
public record PooledStand(
    EstateStand known, @Nullable Plan plan, @Nullable InvalidInputException failure) {

  /** Returns a plan's pool for the choice, with any sum that was agreed for its sold cut. */
  static Candidate candidate(Plan plan, Horizon horizon) {
    List<Pool.Option> options = poolOf(plan).options();
    Simulation atMarket = plan.result().simulation();
    Simulation agreed = plan.simulation();
    if (agreed.equals(atMarket)) {
      return new Candidate(plan.id(), plan.hectares(), options);
    }
    // Every option begins with the sold cut, so all change alike.
    Cut sold = agreed.cuts().get(0);
    int year = sold.age() - plan.stand().age();
    double cash = sold.netRevenue() - atMarket.cuts().get(0).netRevenue();
    double value = agreed.value() - atMarket.value();
    return new Candidate(
        plan.id(),
        plan.hectares(),
        options.stream()
            .map(
                option ->
                    new Pool.Option(
                        option.schedule(),
                        option.value() + value,
                        year < horizon.years()
                            ? option.flows().plusCash(horizon.periodOf(year), cash)
                            : option.flows()))
            .toList());
  }

  static Pool poolOf(Plan plan) {
    return Objects.requireNonNull(plan.result().pool());
  }

  /** Returns the plan that follows one option of a plan's pool. It has no pool itself. */
  static Plan following(Plan plan, int option) {
    Schedule schedule = poolOf(plan).options().get(option).schedule();
    Result own = plan.result().withPool(null);
    return new Plan(
        plan.known(),
        plan.year(),
        plan.request().withPool(null),
        schedule.equals(plan.schedule())
            ? own
            : resultOf(plan, schedule).withReserve(own.reserve()),
        false);
  }

  /** Says that a plan's schedule is not the stand's own optimum. */
  static Plan markedAsMoved(Plan chosen, Plan own) {
    Warning moved =
        Warning.of(
            Message.of("moved-by-programme", "loss", Math.round(own.value() - chosen.value())));
    return new Plan(
        chosen.known(),
        chosen.year(),
        chosen.request(),
        chosen.result().withWarnings(List.of(moved)),
        false);
  }

  static Projections projectionsOf(Plan plan) {
    return new Projections(
        plan.stand(), plan.economics(), plan.request().next(), poolOf(plan).replanting());
  }

  private static Result resultOf(Plan plan, Schedule schedule) {
    Result own = plan.result();
    Simulation simulation = Simulator.simulate(plan.stand(), plan.economics(), schedule);
    List<Warning> aboutTheSearch = new ArrayList<>(own.warnings());
    aboutTheSearch.removeAll(warningsAbout(plan, own.simulation()));
    Explanation explanation = Objects.requireNonNull(own.explanation());
    // The programme rests on this very year, so the next cut has no others to choose from.
    int age = schedule.hasCuts() ? schedule.firstAge() : schedule.endAge();
    return plan.request()
        .resultOf(
            simulation,
            own.landValue(),
            Stream.concat(warningsAbout(plan, simulation).stream(), aboutTheSearch.stream())
                .toList(),
            new Explanation(
                age,
                age,
                explanation.comparisons().stream()
                    .map(
                        other ->
                            new Explanation.Comparison(
                                other.alternative(),
                                other.value(),
                                simulation.value() - other.value(),
                                other.assumes(),
                                other.text()))
                    .toList(),
                null,
                null,
                explanation.restrictionCost()),
            own.easedLimits());
  }

  private static List<Warning> warningsAbout(Plan plan, Simulation simulation) {
    Request request = plan.request();
    return Warnings.about(
        plan.stand(),
        plan.economics(),
        request.rules(),
        plan.limits(),
        simulation,
        request.restrictions().prescribedCuts());
  }
}
