package org.quenda.launcher.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quenda.events.Request;
import org.quenda.launcher.Console;
import org.quenda.launcher.OrderedExecutor;
import org.quenda.launcher.Progress;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Scenario;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.sensitivity.CutAhead;
import org.quenda.planning.sensitivity.CutsToMeasure;
import org.quenda.planning.sensitivity.Outcome;
import org.quenda.planning.sensitivity.Scenarios;
import org.quenda.planning.sensitivity.Sensitivity;
import org.quenda.planning.sensitivity.Survey;
import org.quenda.planning.stand.EstateStand;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;
import org.quenda.worker.Planner;

/** Plans a file's stands, and then the picked ones in each scenario, on many threads. */
final class FileSensitivity {
  private final Console console;
  private final Terms terms;
  private final int threads;
  private final Map<String, Plan> picked = new HashMap<>();
  private Survey survey = Survey.NONE;
  private CutsToMeasure toMeasure = CutsToMeasure.NONE;

  FileSensitivity(Console console, Terms terms, int threads) {
    this.console = console;
    this.terms = terms;
    this.threads = threads;
  }

  /**
   * Plans each stand on the terms given.
   *
   * @param alone whether there is one stand, which then counts even if it is to be checked
   */
  void survey(List<EstateStand> stands, int mostPicks, boolean alone) {
    run(
        Message.of("title-stands"),
        stands.stream().<Supplier<Optional<Plan>>>map(stand -> () -> plan(stand)).toList(),
        found -> {
          Plan plan = found.orElse(null);
          survey = alone && plan != null ? Survey.of(plan) : survey.with(plan, mostPicks);
          if (plan != null) {
            CutAhead.of(plan).ifPresent(cut -> toMeasure = toMeasure.with(plan, cut));
            picked.put(plan.id(), plan);
          }
          if (picked.size() > 2L * mostPicks) {
            picked
                .keySet()
                .retainAll(
                    survey.picks().stream().map(Survey.Pick::id).collect(Collectors.toSet()));
          }
        });
  }

  Sensitivity tryScenarios() {
    List<Scenario> scenarios = Scenarios.around(terms.economics().discountRatePercent());
    List<Supplier<Optional<Outcome>>> steps = new ArrayList<>();
    for (Survey.Pick pick : survey.picks()) {
      Plan plan = Objects.requireNonNull(picked.get(pick.id()));
      scenarios.forEach(scenario -> steps.add(() -> outcomeOf(plan, scenario)));
    }
    List<Optional<Outcome>> outcomes = new ArrayList<>();
    run(Message.of("title-scenarios"), steps, outcomes::add);
    return Sensitivity.of(terms.year(), survey, scenarios, outcomes::get);
  }

  CutsToMeasure toMeasure() {
    return toMeasure;
  }

  private Optional<Plan> plan(EstateStand stand) {
    try {
      Request request = terms.requestFor(stand);
      return Optional.of(new Plan(stand, terms.year(), request, Planner.answer(request), false));
    } catch (InvalidInputException noPlan) {
      return Optional.empty();
    }
  }

  private static Optional<Outcome> outcomeOf(Plan plan, Scenario scenario) {
    try {
      return Scenarios.searchFor(plan, scenario)
          .map(request -> Outcome.of(plan, request, Planner.answer(request)))
          .or(() -> Optional.of(Outcome.of(plan)));
    } catch (InvalidInputException noPlan) {
      return Optional.empty();
    }
  }

  private <T> void run(Message title, List<Supplier<T>> tasks, Consumer<T> receiver) {
    try (Progress progress = new Progress(console, console.word(title), 0, tasks.size());
        OrderedExecutor<T> executor =
            new OrderedExecutor<>(threads, receiver.andThen(done -> progress.step()))) {
      tasks.forEach(executor::submit);
      executor.await();
    }
  }
}
