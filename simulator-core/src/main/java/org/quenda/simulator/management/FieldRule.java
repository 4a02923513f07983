package org.quenda.simulator.management;

import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.DiameterClasses;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Figures;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;
import org.quenda.simulator.internal.Counts;
import org.quenda.simulator.message.Message;

/**
 * The paper's rule for use in the field. A stand older than Eq. 14 is felled. Otherwise, if its
 * basal area is above Eq. 15 it is thinned to Eq. 16, and (ours) Eq. 17 says how far from below.
 */
public final class FieldRule {
  private static final int MAX_THINNINGS = 4;
  private static final double MAX_LOW_SHARE = 0.95;

  /**
   * {@link Advice} without its English sentence and warnings, which {@link #follow} does not need.
   */
  private record Decision(
      Advice.Action action,
      Message text,
      double rotation,
      @Nullable Double threshold,
      @Nullable Double target,
      @Nullable Thinning thinning) {}

  private final ManagementModels models;

  public FieldRule(ManagementModels models) {
    this.models = models;
  }

  /** Advises on a stand whose planting density and number of thinnings done are known. */
  public Advice advise(MeasuredStand stand, Economics economics) {
    Set<Message> doubts = new LinkedHashSet<>();
    Decision decision = decide(stand, economics, doubts);
    List<Warning> warnings = new ArrayList<>(Warnings.about(stand, economics));
    doubts.forEach(
        reason -> warnings.add(Warning.of(Message.of("outside-study", "reason", reason))));
    return new Advice(
        decision.action(),
        decision.text().english(),
        decision.rotation(),
        decision.threshold(),
        decision.target(),
        decision.thinning(),
        warnings,
        decision.text());
  }

  /**
   * Applies the rule, and adds to the doubts each way in which the stand lies outside the study.
   */
  private Decision decide(MeasuredStand stand, Economics economics, Set<Message> doubts) {
    if (!stand.species().equals(models.species())) {
      throw new InvalidInputException(
          "stand.species",
          Message.of(
              "rule-for-another-species",
              "species",
              Message.species(stand.species()),
              "modelSpecies",
              Message.species(models.species())));
    }
    Double plantingDensity = stand.history().plantingDensity();
    Integer thinningsDone = stand.history().thinningsDone();
    if (plantingDensity == null) {
      throw new InvalidInputException(
          "stand.plantingDensity", Message.of("rule-needs-planting-density"));
    }
    if (thinningsDone == null) {
      throw new InvalidInputException(
          "stand.thinningsDone", Message.of("rule-needs-thinnings-done"));
    }
    StandState state = stand.start();
    Situation situation =
        new Situation(
            stand.siteIndex(),
            plantingDensity,
            economics.discountRatePercent(),
            economics.prices(),
            thinningsDone + 1,
            stand.age(),
            state.basalArea());
    if (economics.hasFireOrCarbon()) {
      doubts.add(Message.of("outside-study-fire-or-carbon"));
    }
    if (!economics.grades().haveDefaultSizes()
        || economics.thinningPricePercent() != Economics.FULL_PRICE_PERCENT) {
      doubts.add(Message.of("outside-study-logs"));
    }
    double rotation = exp(predict(Equation.ROTATION, situation, doubts));
    if (stand.age() > rotation) {
      Message text =
          Message.of(
              "advice-fell",
              "age",
              Counts.years(stand.age()),
              "rotation",
              Figures.toTenths(rotation));
      return new Decision(Advice.Action.FELL, text, rotation, null, null, null);
    }
    if (thinningsDone >= MAX_THINNINGS) {
      return waiting(Message.of("advice-thinnings-done"), rotation, null);
    }
    if (stand.age() < state.age()) {
      return waiting(Message.of("advice-too-young"), rotation, null);
    }
    double threshold = pow(max(0, predict(Equation.BASAL_AREA_BEFORE, situation, doubts)), 2);
    double basalArea = Figures.toTenths(state.basalArea());
    if (state.basalArea() <= threshold) {
      return waiting(
          Message.of(
              "advice-basal-area-low",
              "basalArea",
              basalArea,
              "threshold",
              Figures.toTenths(threshold)),
          rotation,
          threshold);
    }
    double target = predict(Equation.BASAL_AREA_AFTER, situation, doubts);
    if (target <= 0 || target >= state.basalArea()) {
      return waiting(Message.of("advice-no-thinning"), rotation, threshold);
    }
    Thinning thinning =
        thinningTo(state, target, exp(predict(Equation.DIAMETER_RATIO, situation, doubts)));
    Message text =
        Message.of(
            "advice-thin",
            "from",
            basalArea,
            "to",
            Figures.toTenths(target),
            "systematicPercent",
            Math.round(thinning.systematicPercent()),
            "lowPercent",
            Math.round(thinning.lowPercent()));
    return new Decision(Advice.Action.THIN, text, rotation, threshold, target, thinning);
  }

  /**
   * Returns the schedule that results from applying the rule every year, to a stand with this
   * planting density and these thinnings done.
   */
  public Schedule follow(
      Stand stand, Economics economics, double plantingDensity, int thinningsDone) {
    List<Thinning> thinnings = new ArrayList<>();
    StandState state = stand.start();
    for (; state.age() < Schedule.MAX_AGE; state = state.grownTo(state.age() + 1)) {
      MeasuredStand.History history =
          new MeasuredStand.History(null, thinningsDone + thinnings.size(), plantingDensity);
      Decision decision =
          decide(
              MeasuredStand.of(state, stand.slopePercent(), history), economics, new HashSet<>());
      Thinning thinning = decision.thinning();
      if (decision.action() == Advice.Action.FELL) {
        break;
      } else if (thinning != null) {
        thinnings.add(thinning);
        state = state.thinnedBy(thinning);
      }
    }
    return new Schedule(thinnings, state.age());
  }

  private static Decision waiting(Message reason, double rotation, @Nullable Double threshold) {
    Message text =
        Message.of("advice-wait", "reason", reason, "rotation", Figures.toTenths(rotation));
    return new Decision(Advice.Action.WAIT, text, rotation, threshold, null, null);
  }

  /** Predicts, and adds to the doubts each input that lies outside what the model was fitted on. */
  private double predict(Equation equation, Situation situation, Set<Message> doubts) {
    ManagementModel model = models.get(equation);
    if (!model.isFitted()) {
      throw new InvalidInputException(
          "models." + equation.id(),
          Message.of(
              "rule-model-not-fitted", "observations", Counts.observations(model.observations())));
    }
    model.ranges().entrySet().stream()
        .filter(range -> !range.getValue().contains(range.getKey().in(situation)))
        .map(range -> outside(range.getKey(), range.getValue(), situation))
        .forEachOrdered(doubts::add);
    double prediction = model.predict(situation);
    if (!Double.isFinite(exp(prediction)) || !Double.isFinite(prediction * prediction)) {
      throw new InvalidInputException(
          "economics", Message.of("rule-too-far-outside-study", "model", equation.id()));
    }
    return prediction;
  }

  private static Message outside(Input input, Range range, Situation situation) {
    return Message.of(
        "outside-study-input",
        "input",
        input.words(),
        "value",
        Figures.toTenths(input.in(situation)),
        "least",
        range.min(),
        "most",
        range.max());
  }

  /** Thins from below until the diameter has risen by the ratio, then evenly down to the target. */
  private static Thinning thinningTo(StandState stand, double target, double diameterRatio) {
    if (stand.quadraticMeanDiameter() > StandState.MAX_DIAMETER) {
      throw new InvalidInputException(
          "stand.treesPerHa",
          Message.of("rule-trees-too-thick", "diameter", StandState.MAX_DIAMETER));
    }
    DiameterClasses classes = new DiameterClasses(stand);
    double share = target / stand.basalArea();
    double low =
        min(
            lowShareWhere(l -> sqrt(classes.basalAreaShareLeftBy(0, l) / (1 - l)) - diameterRatio),
            lowShareWhere(l -> share - classes.basalAreaShareLeftBy(0, l)));
    double systematic = max(0, 1 - share / classes.basalAreaShareLeftBy(0, low));
    return new Thinning(stand.age(), 100 * systematic, 100 * low);
  }

  /** The root of a rising function, or the nearer end of the possible shares if it has none. */
  private static double lowShareWhere(UnivariateFunction rising) {
    if (rising.value(0) >= 0) {
      return 0;
    }
    return rising.value(MAX_LOW_SHARE) <= 0
        ? MAX_LOW_SHARE
        : new BrentSolver(1e-10).solve(200, rising, 0, MAX_LOW_SHARE);
  }
}
