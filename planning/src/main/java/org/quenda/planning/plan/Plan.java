package org.quenda.planning.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.tables.CoverTable;
import org.quenda.simulator.Breakdown;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.FellingValue;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.LimitReached;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableRotations;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Tending;
import org.quenda.simulator.Use;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;
import org.quenda.simulator.message.Message;

/**
 * A stand's best schedule, set in calendar years.
 *
 * @param known what was known of the stand when it was planned
 * @param year the calendar year that counts as today
 * @param request what was planned: the stand grown to that year, with its own costs
 * @param stale whether anything that the plan rests on has changed since
 */
public record Plan(EstateStand known, int year, Request request, Result result, boolean stale) {
  public String id() {
    return known.id();
  }

  public double hectares() {
    return known.hectares();
  }

  /** The stand in the plan's year. */
  public Stand stand() {
    return request.stand();
  }

  /**
   * The economics that the plan was found with: its request's, with the land value that the search
   * used.
   */
  public Economics economics() {
    Double landValue = result.landValue();
    return landValue == null ? request.economics() : request.economics().withLandValue(landValue);
  }

  public boolean isForBareLand() {
    return stand().isBare();
  }

  /** Whether the stand grows by a yield table, and so has no thinnings and no figures of trees. */
  public boolean isByTable() {
    return stand() instanceof TableStand;
  }

  /** Whether the stand, or the one that is to follow it, grows by the made-up example table. */
  public boolean restsOnMadeUpTable() {
    NextStand next = request.next();
    return Stream.of(stand(), next == null ? stand() : next.land())
        .anyMatch(
            grown -> grown instanceof TableStand byTable && CoverTable.isMadeUp(byTable.table()));
  }

  /** Whether the stumps are left to sprout after the felling, in place of a new planting. */
  public boolean coppicesNext() {
    return stand() instanceof TableStand byTable
        && schedule().hasFelling()
        && new TableRotations(byTable, economics()).coppicesNext();
  }

  /**
   * Whether this plan's schedule says anything about a stand: both are bare or neither is, and both
   * have a growth model or are the same rotation of the same yield table.
   */
  public boolean isForSameKindAs(Stand other) {
    if (stand() instanceof TableStand was && other instanceof TableStand is) {
      return was.isBare() == is.isBare()
          && was.coppice() == is.coppice()
          && was.table().equals(is.table());
    }
    return stand().getClass() == other.getClass();
  }

  /** What the schedule does to the stand, with any sum that was agreed for its sold cut. */
  public Simulation simulation() {
    return withAgreedSum(result.simulation());
  }

  /** Returns another schedule's simulation with the agreed sum, if it begins with the sold cut. */
  public Simulation withAgreedSum(Simulation atMarket) {
    return SoldCut.of(known, request).in(atMarket);
  }

  /** The same for the values of this plan at other felling ages. */
  public List<FellingValue> withAgreedSum(List<FellingValue> atMarket) {
    return SoldCut.of(known, request)
        .in(atMarket, result.simulation(), limits().minYearsBetweenCuts());
  }

  public Schedule schedule() {
    return result.simulation().schedule();
  }

  /** The limits that the schedule was planned within: the request's, with any that were eased. */
  public Limits limits() {
    return result.easedLimits().over(request.limits());
  }

  public Use use() {
    return request.restrictions().use();
  }

  /** What the stand's own rules cost, in euros for the whole stand; null if it has none. */
  public @Nullable Double restrictionCost() {
    Double perHectare = explanation().restrictionCost();
    return perHectare == null ? null : perHectare * hectares();
  }

  public Explanation explanation() {
    return SoldCut.of(known, request)
        .in(
            Objects.requireNonNull(result.explanation()),
            result.simulation(),
            this::canStillFollow);
  }

  /** The calendar year in which the stand has an age. */
  public int yearAt(int age) {
    return year + age - stand().age();
  }

  /** The calendar year of the felling; null for a protected stand, which has none. */
  public @Nullable Integer fellingYear() {
    return schedule().hasFelling() ? yearAt(schedule().fellingAge()) : null;
  }

  /** The schedule's first cut; null if it has no cuts. */
  public @Nullable DatedCut nextCut() {
    return schedule().hasCuts()
        ? DatedCut.of(FixedCut.firstOf(schedule()), yearAt(schedule().firstAge()))
        : null;
  }

  /** Whether the schedule's cut at this age is sold. */
  public boolean isSold(int age) {
    return request.lockedCut() != null && request.lockedCut().age() == age;
  }

  /** Whether the owner prescribed the schedule's cut at this age. */
  public boolean isPrescribed(int age) {
    return request.restrictions().prescribedCuts().stream().anyMatch(cut -> cut.age() == age);
  }

  /**
   * The limits that the plan sits on. They are worked out here, so that any stored plan has them.
   */
  public List<LimitReached> limitsReached() {
    if (stand() instanceof TableStand byTable && !staysBare()) {
      return TableLimits.reached(this, byTable);
    }
    return staysBare()
        ? List.of()
        : LimitReached.all(
            stand(), limits(), request.restrictions(), request.lockedCut(), simulation());
  }

  /** The plan's thinnings for a marker, weighed at the species' green density. */
  public List<Marking> markings() {
    return Marking.of(this, null);
  }

  /**
   * The schedule, less the thinnings that the stand has had or passed by the time it is as given.
   */
  public Schedule scheduleAheadOf(Stand now) {
    Integer lastThinningAge =
        now instanceof MeasuredStand trees ? trees.history().lastThinningAge() : null;
    return new Schedule(
        schedule().thinnings().stream()
            .filter(thinning -> lastThinningAge == null || thinning.age() > lastThinningAge)
            .toList(),
        schedule().endAge(),
        schedule().hasFelling());
  }

  /** The warnings about the measurement, and then those about the schedule. */
  public List<Warning> warnings() {
    // The result is of the stand as grown to the plan's year, but the user must check the figures
    // as measured.
    List<Warning> aboutFigures =
        known.hasTrees() && known.measurement().stand() instanceof MeasuredStand measured
            ? Warnings.aboutFigures(measured)
            : List.of();
    return Stream.of(
            aboutFigures.stream(),
            known.warningsIn(year).stream(),
            result.warnings().stream().filter(warning -> !Warnings.isAboutFigures(warning)))
        .flatMap(Function.identity())
        .map(this::namingAnyLoss)
        .map(
            warning ->
                Warnings.withAgeAsMeasured(
                    warning, stand(), known.measurement().stand().age(), schedule()))
        .toList();
  }

  /** A loss reaches a yield table as a lower volume, which a stand that is too young cannot use. */
  private Warning namingAnyLoss(Warning warning) {
    return warning.code().equals("volume-before-table")
            && !known.happenings().lossesSinceMeasurement().isEmpty()
        ? Warning.of(Message.of("loss-not-counted", "age", stand().startingAge()))
        : warning;
  }

  /** The result as it is reported, with the plan's {@link #warnings}. */
  public Result reported() {
    return new Result(
        id(),
        simulation(),
        result.landValue(),
        warnings(),
        explanation().withLimitsReached(limitsReached()),
        result.years(),
        result.trigger(),
        result.classes(),
        withAgreedSum(result.fellings()),
        result.engineVersion(),
        result.easedLimits());
  }

  /** Why the stand must be checked on the ground before the plan is trusted; empty for most. */
  public List<Warning> doubts() {
    return Warnings.grave(stand(), warnings());
  }

  /**
   * Bare land stays bare if it is retained, or is not worth planting and need not be. Its cuts then
   * never come.
   */
  public boolean staysBare() {
    return isForBareLand()
        && (use() == Use.RETAIN
            || (simulation().value() < 0 && !request.economics().mustReplant()));
  }

  /** What the plan asks of the owner next. */
  public NextAction.Kind action() {
    if (isForBareLand()) {
      return staysBare() ? NextAction.Kind.LEAVE_BARE : NextAction.Kind.PLANT;
    }
    if (!schedule().hasCuts()) {
      return NextAction.Kind.NO_CUT;
    }
    return simulation().thinnings().isEmpty() ? NextAction.Kind.FELL : NextAction.Kind.THIN;
  }

  /** The calendar year of the next action: the plan's own for bare land, and null with no cuts. */
  public @Nullable Integer actionYear() {
    if (isForBareLand()) {
      return year;
    }
    return schedule().hasCuts() ? yearAt(schedule().firstAge()) : null;
  }

  /** The first of the {@link #workYears}; null if the plan neither plants nor cuts. */
  public @Nullable Integer firstWorkYear() {
    return staysBare() ? null : actionYear();
  }

  /** The calendar years in which the plan plants or cuts. */
  public List<Integer> workYears() {
    Stream<Integer> planting = action() == NextAction.Kind.PLANT ? Stream.of(year) : Stream.empty();
    return Stream.concat(planting, cutYears().stream()).toList();
  }

  public List<Integer> cutYears() {
    return cuts().stream().map(cut -> yearAt(cut.age())).toList();
  }

  /** The request that simulates a schedule on this plan's terms. */
  public Request following(Schedule schedule, Request.Extra... extras) {
    return new Request(
        null,
        stand(),
        economics(),
        request.rules(),
        limits(),
        null,
        schedule,
        Set.of(extras),
        null,
        null);
  }

  /** What following the plan is worth, in €/ha. */
  public double value() {
    return staysBare() ? 0 : simulation().value();
  }

  /** What following the plan is worth for the whole stand, in euros. */
  public double worth() {
    return value() * hectares();
  }

  /** The parts of the value; null with no fire risk and no carbon price. */
  public @Nullable Breakdown breakdown() {
    return staysBare() ? null : simulation().breakdown();
  }

  /** The CO2 that the stand holds at an age before its cut, in t/ha; null with no carbon price. */
  public @Nullable Double co2StockAt(int age) {
    Breakdown parts = breakdown();
    return parts == null || age - stand().age() >= parts.co2Stock().size()
        ? null
        : parts.co2Stock().get(age - stand().age());
  }

  /** How the plan compares with each alternative that the owner can still follow. */
  public List<Explanation.Comparison> comparisons() {
    return explanation().comparisons().stream()
        .filter(comparison -> canStillFollow(comparison.alternative()))
        .toList();
  }

  /** The alternatives that the result values, but that a sold or prescribed cut rules out. */
  public List<Explanation.Alternative> ruledOut() {
    return explanation().comparisons().stream()
        .map(Explanation.Comparison::alternative)
        .filter(alternative -> !canStillFollow(alternative))
        .toList();
  }

  /**
   * Whether another schedule is open to the owner: it suits the stand's use, begins with the cut
   * that is sold, and keeps those that are prescribed.
   */
  public boolean canStillFollow(Schedule other) {
    return suitsUse(other) && keepsSoldCut(other) && keepsPrescribedCuts(other);
  }

  public boolean keepsSoldCut(Schedule other) {
    FixedCut sold = request.lockedCut();
    return sold == null || (other.hasCuts() && sold.equals(FixedCut.firstOf(other)));
  }

  /** Whether another schedule has each prescribed cut that this plan has. */
  public boolean keepsPrescribedCuts(Schedule other) {
    return request.restrictions().prescribedCuts().stream()
        .filter(cut -> has(schedule(), cut))
        .allMatch(cut -> has(other, cut));
  }

  private boolean suitsUse(Schedule other) {
    return switch (use()) {
      case PRODUCTIVE -> other.hasFelling();
      case THIN_ONLY -> !other.hasFelling();
      case RETAIN -> !other.hasCuts();
    };
  }

  private static boolean has(Schedule schedule, FixedCut cut) {
    return cut.thinning() == null
        ? schedule.hasFelling() && schedule.fellingAge() == cut.age()
        : schedule.thinnings().contains(cut.thinning());
  }

  private boolean canStillFollow(Explanation.Alternative alternative) {
    int soonest = stand().startingAge();
    return switch (alternative) {
      case FELLING_NOW -> canStillFollow(new Schedule(List.of(), soonest));
      case CUSTOM ->
          canStillFollow(new Schedule(List.of(), Math.max(soonest, request.fellingAgeByCustom())));
      // The rule chooses its own cuts, so it cannot keep one that is sold or prescribed.
      case FIELD_RULE ->
          use() == Use.PRODUCTIVE
              && request.lockedCut() == null
              && request.restrictions().prescribedCuts().isEmpty();
    };
  }

  /** What the plan gains over an alternative, in €/ha; null where that cannot be followed. */
  public @Nullable Double gainOver(Explanation.Alternative alternative) {
    return explanation()
        .comparedWith(alternative)
        .filter(comparison -> canStillFollow(alternative))
        .map(comparison -> value() - comparison.value())
        .orElse(null);
  }

  /** What the plan gains over custom, in €/ha; null where custom cannot be followed. */
  public @Nullable Double gainPerHaOverCustom() {
    return gainOver(Explanation.Alternative.CUSTOM);
  }

  /** What the whole stand gains over custom, in euros; null where custom cannot be followed. */
  public @Nullable Double gainOverCustom() {
    Double gain = gainPerHaOverCustom();
    return gain == null ? null : gain * hectares();
  }

  /** The cuts that following the plan makes. */
  public List<Cut> cuts() {
    return staysBare() ? List.of() : simulation().cuts();
  }

  /** The planting, cleaning and pruning that following the plan pays for. */
  public List<Tending> tending() {
    return staysBare() || use() == Use.RETAIN
        ? List.of()
        : Tending.ahead(stand(), request.economics().costs()).stream()
            .filter(work -> work.age() <= schedule().endAge())
            .toList();
  }

  public boolean assumesArea() {
    return known.details().areaHa() == null;
  }

  public boolean assumesSpecies() {
    return !known.measurement().speciesGiven()
        && known.measuredSpecies() != null
        && stand().hasGrowthModel();
  }

  public boolean assumesYear() {
    return known.measurement().year() == null && known.measurement().hasTrees();
  }

  /** What was taken in place of each thing that the user did not give. */
  public List<Message> assumed() {
    List<Message> assumed = new ArrayList<>();
    if (assumesArea()) {
      assumed.add(Message.of("assumed-one-hectare"));
    }
    if (assumesSpecies()) {
      assumed.add(Message.species(stand().species()));
    }
    if (assumesYear()) {
      assumed.add(Message.of("assumed-measured-in", "year", known.measurement().yearOr(year)));
    }
    if (restsOnMadeUpTable()) {
      assumed.add(Message.of("assumed-made-up-table"));
    }
    return assumed;
  }
}
