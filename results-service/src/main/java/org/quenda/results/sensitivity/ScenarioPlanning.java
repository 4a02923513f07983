package org.quenda.results.sensitivity;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.quenda.events.Result;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Scenario;
import org.quenda.planning.sensitivity.CutsToMeasure;
import org.quenda.planning.sensitivity.Outcome;
import org.quenda.planning.sensitivity.Scenarios;
import org.quenda.planning.sensitivity.Survey;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.pipeline.Requester;
import org.quenda.results.programmes.Approvals;
import org.quenda.results.programmes.Drafts;
import org.quenda.simulator.InvalidInputException;

/**
 * Surveys the present plans, and has the workers plan the picked stands in each scenario. Each run
 * is one batch, and a request's subject is its step.
 *
 * <p>It locks no estate. It checks after reading the stands and prices that the run still holds,
 * and keeps nothing otherwise.
 */
@Singleton
public class ScenarioPlanning implements Requester {
  private static final int SURVEYED_AT_ONCE = 200;

  private final CutsAhead cutsAhead;

  public ScenarioPlanning(Approvals approvals, Drafts drafts) {
    cutsAhead = new CutsAhead(approvals, drafts);
  }

  @Override
  public String kind() {
    return "scenario";
  }

  @Override
  public List<String> openBatches(Handle transaction) {
    return new SensitivityRunStore(transaction).idsReleasing();
  }

  @Override
  public Released release(Handle transaction, String id, int most) {
    SensitivityRunStore runs = new SensitivityRunStore(transaction);
    EstateReader reader = new EstateReader(transaction);
    SensitivityRun run = runs.lockUnlessBusy(id).orElse(null);
    Estate estate = run == null ? null : reader.findById(run.estateId()).orElse(null);
    if (run == null || estate == null) {
      return Released.NOTHING;
    }
    List<Work> work = new ArrayList<>();
    List<Integer> unplanned = new ArrayList<>();
    SensitivityRun next =
        run.surveyed()
            ? takeSteps(run, plansOf(reader, estate), most, work, unplanned)
            : survey(run, reader, estate);
    if (!run.holds(reader)) {
      runs.stopReleasing(id);
      return Released.NOTHING;
    }
    if (next.equals(run)) {
      return Released.NOTHING;
    }
    runs.save(next);
    unplanned.forEach(step -> new OutcomeStore(transaction, id).add(step, null));
    // A survey brings no answer to wake the dispatcher.
    return new Released(work, work.isEmpty() && next.isReleasing());
  }

  @Override
  public boolean wantsAnswers(Handle handle, String id) {
    return new SensitivityRunStore(handle)
        .find(id)
        .filter(run -> run.holds(new EstateReader(handle)))
        .isPresent();
  }

  @Override
  public void store(Handle transaction, List<Answer> answers) {
    SensitivityRunStore runs = new SensitivityRunStore(transaction);
    Answer.byBatch(answers)
        .forEach((id, own) -> runs.lock(id).ifPresent(run -> store(transaction, run, own)));
  }

  private static void store(Handle transaction, SensitivityRun run, List<Answer> answers) {
    EstateReader reader = new EstateReader(transaction);
    Estate estate = reader.findById(run.estateId()).orElse(null);
    if (estate == null) {
      return;
    }
    Function<String, Optional<Plan>> plans = plansOf(reader, estate);
    Map<Integer, Optional<Outcome>> outcomes = new TreeMap<>();
    for (Answer answer : answers) {
      int step = Integer.parseInt(answer.subject());
      Result result = answer.result();
      outcomes.put(
          step,
          result == null
              ? Optional.empty()
              : plans
                  .apply(run.pickAt(step).id())
                  .map(now -> Outcome.of(now, answer.request(), result)));
    }
    if (run.holds(reader)) {
      OutcomeStore stored = new OutcomeStore(transaction, run.id());
      outcomes.forEach((step, outcome) -> stored.add(step, outcome.orElse(null)));
      new SensitivityRunStore(transaction).save(run.advanced(0, outcomes.size()));
    }
  }

  /** A stand waits for its own plan to be current, since that is what it is compared with. */
  private SensitivityRun survey(SensitivityRun run, EstateReader reader, Estate estate) {
    if (run.standId() != null) {
      return reader
          .findStand(estate, run.standId())
          .filter(stand -> stand.isCurrentIn(estate))
          .map(stand -> stand.lastPlan().map(Survey::of).orElseGet(() -> Survey.NONE.with(null, 1)))
          .map(survey -> run.withSurvey(survey, CutsToMeasure.NONE, 0, true))
          .orElse(run);
    }
    long position = run.lastSurveyed();
    Survey survey = run.survey();
    CutsToMeasure toMeasure = run.toMeasure();
    List<TrackedStand> next = reader.standsAfter(estate, position, 1);
    if (next.isEmpty() || !next.get(0).isCurrentIn(estate)) {
      return run.withSurvey(survey, toMeasure, position, next.isEmpty());
    }
    BiFunction<CutsToMeasure, Plan, CutsToMeasure> listing =
        cutsAhead.listing(estate, run.programme());
    for (TrackedStand stand : reader.standsAfter(estate, position, SURVEYED_AT_ONCE)) {
      if (!stand.isCurrentIn(estate)) {
        break;
      }
      Plan plan = stand.lastPlan().orElse(null);
      survey = survey.with(plan, Survey.MOST_PICKS);
      toMeasure = plan == null ? toMeasure : listing.apply(toMeasure, plan);
      position = stand.position();
    }
    return run.withSurvey(survey, toMeasure, position, false);
  }

  /**
   * Adds the next searches to the work. A step that needs none is done at once, and so is one whose
   * terms are beyond what a request may hold.
   */
  private static SensitivityRun takeSteps(
      SensitivityRun run,
      Function<String, Optional<Plan>> plans,
      int most,
      List<Work> work,
      List<Integer> unplanned) {
    int step = run.released();
    for (; step < run.steps() && work.size() < most; step++) {
      Scenario scenario = run.scenarioAt(step);
      String subject = Integer.toString(step);
      Optional<Plan> plan = plans.apply(run.pickAt(step).id());
      try {
        plan.flatMap(now -> Scenarios.searchFor(now, scenario))
            .ifPresent(request -> work.add(new Work(subject, request)));
      } catch (InvalidInputException noRequest) {
        unplanned.add(step);
      }
    }
    int taken = step - run.released();
    return run.advanced(taken, taken - work.size());
  }

  /** Returns a function that reads each stand's plan only once. */
  private static Function<String, Optional<Plan>> plansOf(EstateReader reader, Estate estate) {
    Map<String, Optional<Plan>> read = new HashMap<>();
    return id ->
        read.computeIfAbsent(
            id, key -> reader.findStand(estate, key).flatMap(TrackedStand::lastPlan));
  }
}
