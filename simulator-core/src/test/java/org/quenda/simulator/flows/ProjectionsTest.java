package org.quenda.simulator.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.quenda.simulator.flows.Operation.Kind.CLEANING;
import static org.quenda.simulator.flows.Operation.Kind.COPPICING;
import static org.quenda.simulator.flows.Operation.Kind.FELLING;
import static org.quenda.simulator.flows.Operation.Kind.PLANTING;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Cases;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Spot;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableRotations;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Use;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.YieldTable;

class ProjectionsTest {
  private static final Economics ECONOMICS =
      Economics.of(3, new Prices(90, 50, 30)).withLandValue(1000.0);
  private static final MeasuredStand PINES = MeasuredStand.of(40, 18, 900, 38.0);
  private static final Schedule REPLANTING = new Schedule(List.of(new Thinning(25, 10, 20)), 40);
  private static final YieldTable TABLE =
      new YieldTable(
          List.of(8, 12, 16), List.of(95.0, 190.0, 270.0), new Volumes(0, 20, 80), 2, 90);

  @Property(tries = 120, seed = "17")
  void stockAndGrowthLessCutsGiveTheNextStockAndTheFlowsAddUpToTheOperations(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Cases drawn = Cases.ordinary(seed).withOtherLogs(seed);
    Stand stand = drawn.stand();
    Schedule schedule = drawn.schedule();
    if (random.nextInt(3) == 0) {
      YieldTable table =
          new YieldTable(
              TABLE.ages(),
              TABLE.volumes(),
              new Volumes(10, 20, random.nextDouble(69.6, 70.4)),
              random.nextInt(3),
              95);
      stand =
          new TableStand(
              table,
              random.nextInt(4) == 0 ? null : random.nextInt(25),
              random.nextInt(3),
              random.nextBoolean() ? null : 150.0,
              1100);
      schedule = new Schedule(List.of(), stand.startingAge() + random.nextInt(6));
    }
    Use use =
        List.of(Use.PRODUCTIVE, Use.PRODUCTIVE, Use.THIN_ONLY, Use.RETAIN).get(random.nextInt(4));
    if (use != Use.PRODUCTIVE) {
      schedule =
          Schedule.unfelled(
              use == Use.RETAIN ? List.of() : schedule.thinnings(), schedule.endAge());
    }
    NextStand next =
        stand.isBare() || (stand.hasGrowthModel() && random.nextBoolean()) || random.nextInt(3) == 0
            ? null
            : new NextStand(
                random.nextBoolean() ? BareLand.of(20, 1200) : TableStand.bare(TABLE, 900),
                Limits.DEFAULT,
                ECONOMICS);
    Projections projections = new Projections(stand, drawn.economics(), next, REPLANTING);
    Simulation rotation = Simulator.simulate(stand, drawn.economics(), schedule);
    Horizon horizon = new Horizon(120, 4);

    Projection projection = projections.project(rotation, use, horizon.years());
    Flows flows = projections.flows(rotation, use, horizon, Set.of());

    for (int year = 0; year < horizon.years(); year++) {
      double cut = sum(projection, year, year + 1, each -> each.logs().total());
      assertThat(projection.stock().get(year) + projection.growth().get(year) - cut)
          .isCloseTo(projection.stock().get(year + 1), within(1e-7));
    }
    for (int period = 0; period < horizon.periods(); period++) {
      int from = 4 * period;
      Map<Flows.Kind, ToDoubleFunction<Operation>> figures =
          Map.of(
              Flows.Kind.VOLUME, each -> each.logs().total(),
              Flows.Kind.NET_CASH, Operation::net,
              Flows.Kind.SPENDING, each -> each.kind().isCut() ? 0 : each.cost(),
              Flows.Kind.FELLINGS, each -> each.kind() == FELLING ? 1 : 0);
      for (Flows.Kind kind : Flows.Kind.values()) {
        assertThat(flows.of(kind, period))
            .isCloseTo(sum(projection, from, from + 4, figures.get(kind)), within(1e-7));
      }
    }
    assertThat(flows.openingStock()).isEqualTo(projection.stock().get(0));
    assertThat(flows.endingStock()).isEqualTo(projection.stock().get(horizon.years()));
    assertThat(projection.operations())
        .isSortedAccordingTo(Comparator.comparingInt(Operation::year));
  }

  @Test
  void felledLandIsPlantedTheNextYearAgainAndAgainAtLongRunPrices() {
    Economics boom = ECONOMICS.withSpot(new Spot(new Prices(180, 100, 60), 50));
    Projection projection = project(PINES, boom, null, new Schedule(List.of(), 42), 90);

    assertThat(projection.operations())
        .filteredOn(each -> each.kind() == FELLING || each.kind() == PLANTING)
        .extracting(Operation::year, Operation::kind, Operation::rotation)
        .containsExactly(
            tuple(2, FELLING, 0),
            tuple(3, PLANTING, 1),
            tuple(43, FELLING, 1),
            tuple(44, PLANTING, 2),
            tuple(84, FELLING, 2),
            tuple(85, PLANTING, 3));
    assertThat(first(projection, PLANTING, 1).cost()).isEqualTo(500 + 1500);
    assertThat(first(projection, FELLING, 1).revenue())
        .isEqualTo(first(projection, FELLING, 1).logs().worthAt(ECONOMICS.prices()));
    assertThat(first(projection, FELLING, 0).revenue())
        .isGreaterThan(1.5 * first(projection, FELLING, 0).logs().worthAt(ECONOMICS.prices()));
    assertThat(projection.stock().subList(3, 13)).containsOnly(0.0);
  }

  @Test
  void aFellingBeyondTheProjectedYearsIsListedWithItsPlantingAndNothingLater() {
    Projection projection = project(PINES, ECONOMICS, null, new Schedule(List.of(), 70), 10);

    assertThat(projection.operations())
        .extracting(Operation::year, Operation::kind)
        .containsExactly(tuple(30, FELLING), tuple(31, PLANTING));
  }

  @Test
  void theNextStandIsPlantedAndSoldOnItsOwnTerms() {
    Economics dearer = Economics.of(3, new Prices(100, 100, 100));
    NextStand next = new NextStand(TableStand.bare(TABLE, 900), Limits.DEFAULT, dearer);
    Projection projection = project(PINES, ECONOMICS, next, new Schedule(List.of(), 40), 30);

    Operation felling = first(projection, FELLING, 1);
    assertThat(first(projection, PLANTING, 1).trees()).isEqualTo(900);
    assertThat(felling.revenue()).isCloseTo(100 * TABLE.volumeAt(felling.age()), within(1e-6));
  }

  @Test
  void stumpsSproutUntilTheirCoppicesAreSpentAndThenTheLandIsPlanted() {
    TableStand stand = new TableStand(TABLE, 16, 1, null, 1100);
    Projection projection = project(stand, ECONOMICS, null, new Schedule(List.of(), 16), 25);

    assertThat(projection.operations())
        .extracting(Operation::year, Operation::kind)
        .containsExactly(
            tuple(0, FELLING),
            tuple(3, COPPICING),
            tuple(16, FELLING),
            tuple(17, PLANTING),
            tuple(19, CLEANING),
            tuple(21, CLEANING));
    assertThat(first(projection, FELLING, 1).logs().total()).isCloseTo(270 * 0.81, within(1e-9));
    assertThat(projection.stock().get(4)).isCloseTo(95 * 0.81 / 2, within(1e-9));
  }

  @Test
  void aLaterRotationThatIsFelledInTheLastYearIsFollowedByItsPlanting() {
    TableStand stand = new TableStand(TABLE, 16, 1, null, 1100);
    Projection projection = project(stand, ECONOMICS, null, new Schedule(List.of(), 16), 17);

    assertThat(projection.operations())
        .extracting(Operation::year, Operation::kind)
        .endsWith(tuple(16, FELLING), tuple(17, PLANTING));
  }

  @Test
  void stumpsAreNotKeptWhereTheLandIsWorthMore() {
    TableStand stand = new TableStand(TABLE, 16, 0, null, 1100);
    Projection projection =
        project(stand, ECONOMICS.withLandValue(50_000.0), null, new Schedule(List.of(), 16), 1);

    assertThat(projection.operations())
        .extracting(Operation::kind)
        .containsExactly(FELLING, PLANTING);
  }

  /** The land value counts no year between a felling and its planting, so neither does this sum. */
  @Test
  void theDiscountedOperationsOfATablesRotationsGiveItsLandValue() {
    TableStand land = TableStand.bare(TABLE, 1100);
    TableRotations rotations = new TableRotations(land, ECONOMICS);
    int age = rotations.bestFromPlanting().get(0).felling().age();
    double sum = 0;
    int yearsBare = -1;
    for (Operation each :
        project(land, ECONOMICS, null, new Schedule(List.of(), age), 900).operations()) {
      yearsBare += each.kind() == PLANTING ? 1 : 0;
      sum += each.net() * ECONOMICS.discount(each.year() - yearsBare);
    }

    assertThat(sum).isCloseTo(rotations.landValue(), within(0.01));
  }

  @Test
  void landThatIsNotWorthPlantingStaysBare() {
    Projection projection =
        project(BareLand.of(18, 1500), Economics.of(3, new Prices(1, 1, 1)), null, REPLANTING, 60);

    assertThat(projection.operations()).isEmpty();
    assertThat(projection.stock()).hasSize(61).containsOnly(0.0);
  }

  @Test
  void aRetainedStandIsNotTendedAndItsStockStaysLevelWhereTheModelGivesOut() {
    for (Stand stand :
        List.of(
            MeasuredStand.of(3, 1, 1500, null),
            MeasuredStand.of(40, 18, 10, 20.0),
            MeasuredStand.of(40, 18, 2, 20.0))) {
      Simulation uncut =
          new Simulation(Schedule.unfelled(List.of(), stand.startingAge()), 0, List.of());
      Projection projection =
          new Projections(stand, ECONOMICS, null, null).project(uncut, Use.RETAIN, 260);

      assertThat(projection.operations()).isEmpty();
      assertThat(projection.stock().get(260))
          .isPositive()
          .isFinite()
          .isEqualTo(projection.stock().get(247));
    }
  }

  @Test
  void aSoldCutKeepsItsAgreedSumAndIsNotTheSmallestCut() {
    Simulation atMarket =
        Simulator.simulate(PINES, ECONOMICS, new Schedule(List.of(new Thinning(40, 0, 20)), 48));
    Cut cut = atMarket.cuts().get(0);
    Cut sold =
        new Cut(
            40,
            cut.dominantHeight(),
            cut.treesBefore(),
            cut.basalAreaBefore(),
            0,
            0,
            0,
            0,
            cut.treesAfter(),
            cut.basalAreaAfter(),
            cut.volumeByGrade(),
            cut.stemVolume(),
            777,
            0);
    Simulation agreed = new Simulation(atMarket.schedule(), 0, List.of(sold, atMarket.felling()));
    Projections projections = new Projections(PINES, ECONOMICS, null, REPLANTING);
    Horizon horizon = new Horizon(10, 2);

    Flows flows = projections.flows(agreed, Use.PRODUCTIVE, horizon, Set.of(40));

    assertThat(flows.of(Flows.Kind.NET_CASH, 0)).isEqualTo(777);
    assertThat(flows.smallestCut()).isEqualTo(atMarket.felling().volumeByGrade().total());
    assertThat(projections.flows(agreed, Use.PRODUCTIVE, horizon, Set.of()).smallestCut())
        .isEqualTo(cut.volumeByGrade().total());
  }

  @Test
  void cashThatIsAddedToAnEmptyPeriodMovesNoOtherFigure() {
    double[] figures = new double[120];
    figures[2] = 5;
    figures[119] = 1;
    Flows flows = new Flows(figures, 1, 2, 3);
    figures[20 * 4 + 1] = 9;

    assertThat(flows.plusCash(20, 9)).isEqualTo(new Flows(figures, 1, 2, 3)).isNotEqualTo(flows);
    assertThat(flows.plusCash(20, 9).of(Flows.Kind.FELLINGS, 29)).isEqualTo(1);
  }

  private static Projection project(
      Stand stand, Economics economics, @Nullable NextStand next, Schedule schedule, int years) {
    return new Projections(stand, economics, next, REPLANTING)
        .project(Simulator.simulate(stand, economics, schedule), Use.PRODUCTIVE, years);
  }

  private static Operation first(Projection projection, Operation.Kind kind, int rotation) {
    return projection.operations().stream()
        .filter(each -> each.kind() == kind && each.rotation() == rotation)
        .findFirst()
        .orElseThrow();
  }

  private static double sum(
      Projection projection, int from, int until, ToDoubleFunction<Operation> figure) {
    return projection.operations().stream()
        .filter(each -> each.year() >= from && each.year() < until)
        .mapToDouble(figure)
        .sum();
  }
}
