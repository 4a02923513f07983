package org.quenda.simulator.management;

import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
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

/**
 * The paper's rule for use in the field. A stand older than Eq. 14 is felled. Otherwise, if its
 * basal area is above Eq. 15 it is thinned to Eq. 16, and (ours) Eq. 17 says how far from below.
 */
public final class FieldRule {
  private static final int MAX_THINNINGS = 4;
  private static final double MAX_LOW_SHARE = 0.95;

  private final ManagementModels models;

  public FieldRule(ManagementModels models) {
    this.models = models;
  }

  /** Advises on a stand whose planting density and number of thinnings done are known. */
  public Advice advise(MeasuredStand stand, Economics economics) {
    if (!stand.species().equals(models.species())) {
      throw new InvalidInputException(
          "stand.species",
          "is %s, but these models are for %s. Use those of a study of its own species."
              .formatted(stand.species().name(), models.species().name()));
    }
    Double plantingDensity = stand.history().plantingDensity();
    Integer thinningsDone = stand.history().thinningsDone();
    if (plantingDensity == null) {
      throw new InvalidInputException(
          "stand.plantingDensity",
          "is needed by the field rule: the trees per hectare that were planted, not today's");
    }
    if (thinningsDone == null) {
      throw new InvalidInputException(
          "stand.thinningsDone", "is needed by the field rule. Give 0 if it was never thinned.");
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
    List<Warning> warnings = new ArrayList<>(Warnings.about(stand, economics));

    if (economics.hasFireOrCarbon()) {
      warnings.add(
          new Warning(
              "outside-study",
              "The field rule takes no account of this stand's fire risk or carbon price."));
    }
    double rotation = exp(predict(Equation.ROTATION, situation, warnings));
    String felling = "fell once it is older than " + Figures.rounded(rotation);
    if (stand.age() > rotation) {
      String message =
          "Fell: at %s years the stand is past its rotation of %s."
              .formatted(stand.age(), Figures.rounded(rotation));
      return new Advice(Advice.Action.FELL, message, rotation, null, null, null, warnings);
    }
    if (thinningsDone >= MAX_THINNINGS) {
      return waiting("its thinnings are done; " + felling, rotation, null, warnings);
    }
    if (stand.age() < state.age()) {
      return waiting("it is too young to thin; " + felling, rotation, null, warnings);
    }
    double threshold = pow(max(0, predict(Equation.BASAL_AREA_BEFORE, situation, warnings)), 2);
    String basalArea = Figures.rounded(state.basalArea());
    if (state.basalArea() <= threshold) {
      String why =
          "its basal area of %s m²/ha is not above the %s at which to thin at this age; %s";
      return waiting(
          why.formatted(basalArea, Figures.rounded(threshold), felling),
          rotation,
          threshold,
          warnings);
    }
    double target = predict(Equation.BASAL_AREA_AFTER, situation, warnings);
    if (target <= 0 || target >= state.basalArea()) {
      return waiting(
          "the models give no thinning for a stand like this; " + felling,
          rotation,
          threshold,
          warnings);
    }
    Thinning thinning =
        thinningTo(state, target, exp(predict(Equation.DIAMETER_RATIO, situation, warnings)));
    String message =
        "Thin from %s to %s m²/ha: take %s%% of the trees evenly, then %s%% of the rest from below."
            .formatted(
                basalArea,
                Figures.rounded(target),
                Math.round(thinning.systematicPercent()),
                Math.round(thinning.lowPercent()));
    return new Advice(Advice.Action.THIN, message, rotation, threshold, target, thinning, warnings);
  }

  /** The schedule that comes of asking the rule every year, from this history on. */
  public Schedule follow(
      Stand stand, Economics economics, double plantingDensity, int thinningsDone) {
    List<Thinning> thinnings = new ArrayList<>();
    StandState state = stand.start();
    for (; state.age() < Schedule.MAX_AGE; state = state.grownTo(state.age() + 1)) {
      MeasuredStand.History history =
          new MeasuredStand.History(null, thinningsDone + thinnings.size(), plantingDensity);
      Advice advice = advise(MeasuredStand.of(state, stand.slopePercent(), history), economics);
      Thinning thinning = advice.thinning();
      if (advice.action() == Advice.Action.FELL) {
        break;
      } else if (thinning != null) {
        thinnings.add(thinning);
        state = state.thinnedBy(thinning);
      }
    }
    return new Schedule(thinnings, state.age());
  }

  private static Advice waiting(
      String why, double rotation, @Nullable Double threshold, List<Warning> warnings) {
    return new Advice(
        Advice.Action.WAIT, "Wait: " + why + ".", rotation, threshold, null, null, warnings);
  }

  /** Predicts, and warns once of each input that lies outside what the model was fitted on. */
  private double predict(Equation equation, Situation situation, List<Warning> warnings) {
    ManagementModel model = models.get(equation);
    if (!model.isFitted()) {
      throw new InvalidInputException(
          "models." + equation.id(),
          "is not fitted: its study has only %s observations for it"
              .formatted(model.observations()));
    }
    model.ranges().entrySet().stream()
        .filter(range -> !range.getValue().contains(range.getKey().in(situation)))
        .map(range -> outside(range.getKey(), range.getValue(), situation))
        .filter(warning -> !warnings.contains(warning))
        .forEachOrdered(warnings::add);
    double prediction = model.predict(situation);
    if (!Double.isFinite(exp(prediction)) || !Double.isFinite(prediction * prediction)) {
      throw new InvalidInputException(
          "economics",
          "these prices and this rate lie too far outside the study for its "
              + equation.id()
              + " model");
    }
    return prediction;
  }

  private static Warning outside(Input input, Range range, Situation situation) {
    return new Warning(
        "outside-study",
        "The %s, %s, is outside the study's %s to %s."
            .formatted(
                input.words(),
                Figures.rounded(input.in(situation)),
                Figures.exact(range.min()),
                Figures.exact(range.max())));
  }

  /** Thins from below until the diameter has risen by the ratio, then evenly down to the target. */
  private static Thinning thinningTo(StandState stand, double target, double diameterRatio) {
    if (stand.quadraticMeanDiameter() > StandState.MAX_DIAMETER) {
      throw new InvalidInputException(
          "stand.treesPerHa",
          "so few trees with this basal area would be thicker than the model's 200 cm");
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
