package org.quenda.planning.lots;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Cover;
import org.quenda.planning.plan.Marking;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.planning.plan.Scenario;
import org.quenda.simulator.Cut;
import org.quenda.simulator.CutAges;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Species;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.Ranges;
import org.quenda.simulator.ranges.Uncertainty;

/** The appraisal of one cut, whose searches start when it is made. */
final class CutAppraisal {
  private final LotCut cut;
  private final OfferedStand stand;
  private final Plan plan;
  private final CutValues values;
  private final @Nullable ScenarioTerms scenarios;

  CutAppraisal(
      LotCut cut, OfferedStand stand, Plan plan, boolean withScenarios, Searches searches) {
    this.cut = cut;
    this.stand = stand;
    this.plan = plan;
    values =
        cut.kind() == LotCut.Kind.FELLING
            ? new FellingValues(plan, stand.volatilityPercent(), searches)
            : new ThinningValues(plan, cut.in(plan.year()), searches);
    scenarios = withScenarios ? new ScenarioTerms(plan, searches) : null;
  }

  /**
   * Waits for the searches, and values the cut.
   *
   * @param tonnesPerCubicMetre null for the species' own
   */
  AppraisedCut finish(@Nullable Double tonnesPerCubicMetre) {
    Simulation withCut = values.withCut();
    Cut modeled = withCut.cuts().get(0);
    Optional<Cut> measured =
        cut.kind() == LotCut.Kind.FELLING ? MeasuredFelling.of(plan) : Optional.empty();
    Cut taken = measured.orElse(modeled);
    double hectares = Objects.requireNonNullElse(cut.areaHa(), plan.hectares());
    // Trees that are worth more today than the model's are also worth more if they are kept.
    double scale = hectares * (modeled.revenue() > 0 ? taken.revenue() / modeled.revenue() : 1);
    double least = values.leastOffer();
    double payback = CutValues.carbonPayback(plan.stand(), plan.economics(), withCut);
    Uncertainty uncertainty = PlanRanges.uncertaintyOf(plan);

    List<Message> warnings = CutWarnings.of(cut.in(plan.year()), withCut, stand, plan);
    if (values.isEased()) {
      warnings.add(Message.of("lot-no-waiting"));
    }
    double density =
        Objects.requireNonNullElse(
            tonnesPerCubicMetre,
            (plan.isByTable() ? Species.DEFAULT : plan.stand().species()).greenDensity());
    if (plan.isByTable() && tonnesPerCubicMetre == null && scenarios != null) {
      warnings.add(Message.of("lot-density-assumed", "density", density));
    }
    return new AppraisedCut(
        cut,
        timber(taken, withCut, hectares, density, measured.isPresent()),
        scale * least,
        hectares * (taken.netRevenue() - payback),
        hectares * payback,
        stand.volatilityPercent(),
        uncertainty,
        Ranges.isTestedFor(plan.stand()) && !uncertainty.isBeyondTheTests(0),
        uncertainty.yearsSinceMeasurement() <= 1 && hasMeasuredTimber(),
        inScenarios(least).stream().map(each -> scale * each).toList(),
        List.copyOf(warnings));
  }

  /** Each is the least offer plus what the scenario adds with the schedules unchanged. */
  private List<Double> inScenarios(double least) {
    ScenarioTerms terms = scenarios;
    if (terms == null) {
      return List.of();
    }
    double unchanged = values.leastOfferAt(plan.economics());
    return Scenario.USUAL.stream()
        .map(
            scenario ->
                terms
                    .in(scenario)
                    .map(other -> least + values.leastOfferAt(other) - unchanged)
                    .orElse(least))
        .toList();
  }

  /** A yield table's own volume, or an estimated basal area, is no measurement of the timber. */
  private boolean hasMeasuredTimber() {
    return plan.stand() instanceof TableStand byTable
        ? byTable.volume() != null && !byTable.ignoresVolume()
        : plan.known().measurement().stand() instanceof MeasuredStand trees
            && !trees.startsFromAnEstimate();
  }

  private LotTimber timber(
      Cut taken, Simulation withCut, double hectares, double density, boolean fromTreeList) {
    Double diameter = taken.hasTreeFigures() ? taken.quadraticMeanDiameter() : null;
    Message marking = null;
    if (cut.kind() == LotCut.Kind.THINNING) {
      Marking marks =
          new Marking(
              plan.year(),
              withCut.schedule().thinnings().get(0),
              taken,
              CutAges.of(plan.stand(), plan.limits()).dense(),
              hectares,
              density);
      diameter = marks.diameterTaken();
      marking =
          Message.sentences(
              List.of(
                  marks.method(),
                  Message.of("lot-leave-trees", "trees", Math.round(marks.treesLeft()))));
    }
    return new LotTimber(
        cut.stand(),
        Cover.of(plan.known()).name(),
        cut.kind(),
        hectares,
        cut.areaHa() == null,
        plan.stand().age(),
        new Volumes(0, 0, 0).plus(hectares, taken.volumeByGrade()),
        density,
        diameter,
        marking,
        plan.known().measurement().year(),
        fromTreeList);
  }
}
