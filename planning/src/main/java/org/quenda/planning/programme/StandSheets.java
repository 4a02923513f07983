package org.quenda.planning.programme;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Cover;
import org.quenda.planning.estate.StandStock;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.planning.stand.EstateStand;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.flows.Projection;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.GrowthErrors;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.Ranges;
import org.quenda.simulator.ranges.Uncertainty;

/** Describes a stand for a programme, in figures that no longer depend on the model. */
final class StandSheets {
  private StandSheets() {}

  static ProgrammeStand unplanned(PooledStand stand, int year, String compartment) {
    EstateStand known = stand.known();
    InvalidInputException failure = Objects.requireNonNull(stand.failure());
    StandStock stock = StandStock.of(known, year, null, failure);
    return new ProgrammeStand(
        known.id(),
        known.hectares(),
        compartment,
        known.details().columns(),
        stock.cover().name(),
        stock.use(),
        stock.hasTrees(),
        stock.age(),
        known.measurement().year(),
        null,
        stock.hasTrees() ? stock.volume() : null,
        null,
        failure.text(),
        known.details().areaHa() == null
            ? List.of(assumed(List.of(Message.of("assumed-one-hectare"))))
            : List.of(),
        cutsIn(known, year));
  }

  /**
   * Describes a stand that has a plan.
   *
   * @param chosen without the warning that it is moved, which its course shows
   * @param own null unless the chosen plan is another than its own optimum
   */
  static ProgrammeStand planned(
      Plan chosen,
      Projection projection,
      ProgrammeStand.@Nullable OwnOptimum own,
      Horizon horizon,
      String compartment) {
    EstateStand known = chosen.known();
    List<Message> notes = new ArrayList<>();
    chosen.warnings().forEach(warning -> notes.add(warning.text()));
    if (!chosen.assumed().isEmpty()) {
      notes.add(assumed(chosen.assumed()));
    }
    List<Operation> operations = operationsWithin(horizon, projection.operations());
    FixedCut sold = chosen.request().lockedCut();
    return new ProgrammeStand(
        known.id(),
        known.hectares(),
        compartment,
        known.details().columns(),
        Cover.of(known).name(),
        chosen.use(),
        !chosen.isForBareLand(),
        StandStock.ageOf(known, chosen.year(), chosen),
        known.measurement().year(),
        figuresOf(chosen.stand()),
        null,
        new ProgrammeStand.Course(
            chosen.schedule(),
            chosen.value(),
            operations,
            IntStream.rangeClosed(0, horizon.periods())
                .mapToObj(period -> projection.stock().get(period * horizon.periodYears()))
                .toList(),
            projection.growth().get(0),
            sold == null ? null : chosen.yearAt(sold.age()),
            chosen.explanation().restrictionCost(),
            own,
            rangesOf(chosen, operations)),
        null,
        notes,
        cutsIn(known, chosen.year()));
  }

  static ProgrammeStand.OwnOptimum ownOptimum(Plan own, Projection projection) {
    return new ProgrammeStand.OwnOptimum(
        own.value(),
        projection.operations().stream()
            .filter(operation -> operation.rotation() == 0 && operation.kind().isCut())
            .toList());
  }

  /**
   * Keeps the horizon's operations, the present rotation's, and the renewal after each felling
   * kept.
   */
  private static List<Operation> operationsWithin(Horizon horizon, List<Operation> all) {
    List<Operation> kept = new ArrayList<>();
    int lastRenewed = 0;
    for (Operation operation : all) {
      boolean renews =
          operation.kind() == Operation.Kind.PLANTING
              || operation.kind() == Operation.Kind.COPPICING;
      if (operation.year() < horizon.years()
          || operation.rotation() == 0
          || (renews && operation.rotation() <= lastRenewed)) {
        kept.add(operation);
        lastRenewed =
            operation.kind() == Operation.Kind.FELLING ? operation.rotation() + 1 : lastRenewed;
      }
    }
    return kept;
  }

  /** Nothing has been measured of a later rotation, so its cuts are as uncertain as bare land's. */
  private static Ranges rangesOf(Plan plan, List<Operation> operations) {
    Ranges present = PlanRanges.of(plan);
    double error =
        Objects.requireNonNullElse(plan.request().growthErrors(), GrowthErrors.USUAL).sparse();
    Uncertainty unmeasured =
        new Uncertainty(
            Math.min(Uncertainty.USUAL_SAMPLING_ERROR, error), error, GrowthErrors.YEARS, 0);
    Stream<LikelyRange> later =
        operations.stream()
            .filter(operation -> operation.kind().isCut() && operation.rotation() > 0)
            .map(cut -> unmeasured.around(cut.revenue(), cut.age()));
    return new Ranges(
        present.value(),
        Stream.concat(present.revenues().stream(), later).toList(),
        present.tested());
  }

  private static ProgrammeStand.@Nullable Figures figuresOf(Stand stand) {
    // The model says nothing of trees below its starting age.
    if (!(stand instanceof MeasuredStand trees) || trees.startingAge() > trees.age()) {
      return null;
    }
    StandState today = trees.start();
    return new ProgrammeStand.Figures(
        trees.siteIndex(), today.dominantHeight(), today.trees(), today.basalArea());
  }

  private static int cutsIn(EstateStand known, int year) {
    return known.cutsIn(year).size();
  }

  private static Message assumed(List<Message> things) {
    return Message.of("programme-stand-assumed", "things", things);
  }
}
