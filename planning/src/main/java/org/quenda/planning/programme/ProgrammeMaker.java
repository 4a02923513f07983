package org.quenda.planning.programme;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Result;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.programme.choice.Candidate;
import org.quenda.planning.programme.choice.Choice;
import org.quenda.planning.programme.choice.Chooser;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.flows.Projection;
import org.quenda.simulator.flows.Projections;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.RangeSum;

/**
 * Makes a programme in two passes over an estate's stands, so that only their pools need be in
 * memory. The caller {@linkplain #offer offers} each stand, has the maker {@link #choose},
 * {@linkplain #settle settles} the same stands in the same order, and then calls {@link #finish}.
 */
public final class ProgrammeMaker {
  /**
   * A stand with its chosen schedule.
   *
   * @param plan null if the stand has none
   */
  public record Settled(ProgrammeStand stand, @Nullable Plan plan) {}

  private final int year;
  private final ProgrammeOptions options;
  private final int forecastYears;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Set<String> headings = new LinkedHashSet<>();
  private final GroundSurvey survey;
  private final ForecastSums planned;
  private final ForecastSums alone;
  private final RangeSum value = new RangeSum();
  private final RangeSum timberIncome = new RangeSum();
  private @Nullable Choice choice;
  private @Nullable String compartmentColumn;
  private Programme.Extent extent = new Programme.Extent(0, 0, 0, 0, 0);
  private int toCheck;
  private int byMadeUpTable;

  public ProgrammeMaker(int year, ProgrammeOptions options) {
    this.year = year;
    this.options = options;
    survey = new GroundSurvey(year, options);
    forecastYears = Forecast.yearsFor(options.horizon());
    planned = new ForecastSums(year, forecastYears);
    alone = new ForecastSums(year, forecastYears);
  }

  /**
   * Says where a stand lies, for a limit on openings. A stand that is not located has no shape.
   *
   * @param hectares the area of its shape
   * @param neighbors the ids of the stands that it touches, each of which must name it in turn
   */
  public void locate(String id, double hectares, List<String> neighbors) {
    survey.locate(id, hectares, neighbors);
  }

  public void offer(PooledStand stand) {
    if (options.limitsOpenings()) {
      survey.add(stand);
    }
    headings.addAll(stand.known().details().columns().keySet());
    if (stand.plan() != null) {
      candidates.add(PooledStand.candidate(stand.plan(), options.horizon()));
    }
  }

  /**
   * Chooses a schedule for each stand that was offered.
   *
   * @param checkpoint is called often, and throws to cancel the choice
   */
  public void choose(Runnable checkpoint) {
    choice =
        Chooser.choose(
            candidates,
            options.horizon(),
            options.limits(),
            options.limitsOpenings() ? survey.ground() : null,
            checkpoint);
    candidates.clear();
    compartmentColumn = CompartmentColumn.among(headings, options.compartmentColumn());
  }

  public Settled settle(PooledStand stand) {
    String compartment =
        compartmentColumn == null
            ? ""
            : stand.known().details().columns().getOrDefault(compartmentColumn, "");
    Settled settled =
        stand.plan() == null
            ? new Settled(StandSheets.unplanned(stand, year, compartment), null)
            : settle(
                stand.plan(),
                Objects.requireNonNull(choice).chosen().get(extent.planned()),
                compartment);
    extent = extent.with(settled.stand());
    addRanges(settled.stand());
    return settled;
  }

  /** Returns the programme, with the cautions and assumptions that are its own. */
  public Programme finish(String title) {
    return new Programme(
        title,
        year,
        options,
        Objects.requireNonNull(choice).report(),
        value.range(),
        timberIncome.range(),
        planned.forecast(),
        alone.forecast(),
        extent,
        compartmentColumn,
        cautions(),
        List.of(new Assumption(Message.of("programme-topic-flows"), Message.of("programme-flows"))),
        Result.ENGINE_VERSION);
  }

  private Settled settle(Plan pooled, int option, String compartment) {
    Projections projections = PooledStand.projectionsOf(pooled);
    Plan own = PooledStand.following(pooled, 0);
    Plan chosen = option == 0 ? own : PooledStand.following(pooled, option);
    Projection ofOwn = projections.project(own.simulation(), own.use(), forecastYears);
    Projection ofChosen =
        option == 0 ? ofOwn : projections.project(chosen.simulation(), chosen.use(), forecastYears);
    if (options.limitsOpenings()) {
      survey.confirm(extent.planned(), option, ofChosen);
    }
    alone.add(ofOwn, own.hectares());
    planned.add(ofChosen, chosen.hectares());
    toCheck += chosen.doubts().isEmpty() ? 0 : 1;
    byMadeUpTable += chosen.restsOnMadeUpTable() ? 1 : 0;
    return new Settled(
        StandSheets.planned(
            chosen,
            ofChosen,
            option == 0 ? null : StandSheets.ownOptimum(own, ofOwn),
            options.horizon(),
            compartment),
        option == 0 ? chosen : PooledStand.markedAsMoved(chosen, own));
  }

  private void addRanges(ProgrammeStand stand) {
    ProgrammeStand.Course course = stand.course();
    if (course == null) {
      return;
    }
    value.add(stand.worth(), course.valueRange().times(stand.hectares()));
    double net = 0;
    double low = 0;
    double high = 0;
    for (Operation operation : stand.operations()) {
      LikelyRange revenue = stand.revenueRangeOf(operation);
      if (revenue != null && operation.year() < options.horizon().years()) {
        net += operation.net();
        low += revenue.low() - operation.cost();
        high += revenue.high() - operation.cost();
      }
    }
    timberIncome.add(net * stand.hectares(), new LikelyRange(low, high).times(stand.hectares()));
  }

  private List<Message> cautions() {
    List<Message> cautions = new ArrayList<>();
    Horizon horizon = options.horizon();
    Objects.requireNonNull(choice)
        .report()
        .openings()
        .map(OpeningWords::cautions)
        .ifPresent(cautions::addAll);
    if (planned.forecast().over(horizon).volume() == 0
        && alone.forecast().over(horizon).volume() > 0) {
      cautions.add(Message.of("programme-cuts-nothing"));
    }
    if (extent.planned() < extent.stands()) {
      double hectares = Math.round(100 * (extent.areaHa() - extent.plannedAreaHa())) / 100.0;
      cautions.add(
          Message.of(
              "programme-unplanned",
              "count",
              extent.stands() - extent.planned(),
              "hectares",
              hectares));
    }
    if (survey.unplannedFellings() > 0) {
      cautions.add(Message.of("openings-unplanned", "count", survey.unplannedFellings()));
    }
    if (toCheck > 0) {
      cautions.add(Message.of("programme-to-check", "count", toCheck));
    }
    if (byMadeUpTable > 0) {
      cautions.add(Message.of("programme-made-up-table", "count", byMadeUpTable));
    }
    String asked = options.compartmentColumn();
    if (asked != null && compartmentColumn == null) {
      cautions.add(Message.of("programme-no-such-column", "column", asked));
    }
    int lastYear = year + options.horizon().years() - 1;
    List<String> outside =
        options.budget().items().stream()
            .filter(item -> IntStream.rangeClosed(year, lastYear).noneMatch(item::fallsIn))
            .map(Budget.Item::name)
            .toList();
    if (!outside.isEmpty()) {
      cautions.add(
          Message.of("programme-items-outside", "first", year, "last", lastYear, "items", outside));
    }
    return cautions;
  }
}
