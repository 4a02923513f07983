package org.quenda.planning.programme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.programme.choice.Ground;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.flows.Flows;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.flows.Pool;
import org.quenda.simulator.flows.Projection;

/** Gathers, stand by stand, what the limit on openings must know of an estate. */
final class GroundSurvey {
  private final int year;
  private final Horizon horizon;
  private final int openingYears;
  private final Map<String, Outline> outlines = new HashMap<>();
  private final List<Surveyed> planned = new ArrayList<>();
  private final List<Surveyed> unplanned = new ArrayList<>();

  /** Most options of most stands have the same few lists of years. */
  private final Map<List<Integer>, List<Integer>> shared = new HashMap<>();

  private record Outline(double hectares, List<String> neighbors) {}

  private record Surveyed(
      String id, double hectares, List<Integer> recorded, List<List<Integer>> fellings) {}

  GroundSurvey(int year, ProgrammeOptions options) {
    this.year = year;
    horizon = options.horizon();
    openingYears = options.openingYears();
  }

  void locate(String id, double hectares, List<String> neighbors) {
    outlines.put(id, new Outline(hectares, neighbors));
  }

  void add(PooledStand stand) {
    EstateStand known = stand.known();
    List<Integer> recorded =
        known.cuts().stream()
            .filter(cut -> cut.isFelling() && cut.year() >= year - openingYears)
            .map(DatedCut::year)
            .toList();
    Plan plan = stand.plan();
    if (plan == null) {
      unplanned.add(
          new Surveyed(known.id(), known.hectares(), recorded, List.of(fixedFellings(known))));
    } else {
      planned.add(new Surveyed(known.id(), known.hectares(), recorded, fellingsOf(plan)));
    }
  }

  /** How many stands with no plan have a felling that counts. */
  long unplannedFellings() {
    return unplanned.stream()
        .filter(
            stand ->
                !stand.recorded().isEmpty()
                    || stand.fellings().get(0).stream()
                        .anyMatch(felled -> felled < year + horizon.years()))
        .count();
  }

  /**
   * Makes sure that the fellings by which a planned stand's openings were measured are those that
   * the programme lists for it.
   *
   * @param stand its place among the planned stands
   */
  void confirm(int stand, int option, Projection projection) {
    List<Integer> counted =
        planned.get(stand).fellings().get(option).stream()
            .map(felled -> felled - year)
            .filter(felled -> felled < horizon.years())
            .toList();
    List<Integer> listed =
        fellingsIn(projection).stream().filter(felled -> felled < horizon.years()).toList();
    if (!counted.equals(listed)) {
      throw new IllegalStateException(
          "Stand "
              + planned.get(stand).id()
              + " is felled in years "
              + listed
              + ", not "
              + counted);
    }
  }

  Ground ground() {
    List<Surveyed> all = Stream.concat(planned.stream(), unplanned.stream()).toList();
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, all.size()).forEach(at -> places.put(all.get(at).id(), at));
    List<Ground.Site> sites = new ArrayList<>();
    for (Surveyed stand : all) {
      Outline outline = outlines.getOrDefault(stand.id(), new Outline(0, List.of()));
      sites.add(
          new Ground.Site(
              stand.id(),
              Math.max(stand.hectares(), outline.hectares()),
              outlines.containsKey(stand.id()),
              outline.neighbors().stream().filter(places::containsKey).map(places::get).toList(),
              stand.recorded(),
              stand.fellings()));
    }
    return new Ground(sites, year + horizon.years() - 1, openingYears);
  }

  /** Returns the year of the felling that is sold or prescribed, if a stand has one. */
  private List<Integer> fixedFellings(EstateStand known) {
    // At an age equal to the year, the ages of cuts are calendar years.
    return Stream.concat(
            Stream.ofNullable(known.lockedCutFor(year, year)),
            known.prescribedCutsFor(year, year).stream())
        .filter(cut -> cut.thinning() == null)
        .map(FixedCut::age)
        .limit(1)
        .toList();
  }

  /** Returns each option's first felling, and those of later rotations within the horizon. */
  private List<List<Integer>> fellingsOf(Plan plan) {
    List<Pool.Option> options = PooledStand.poolOf(plan).options();
    List<Integer> intervals = intervalsOf(plan, options);
    List<List<Integer>> all = new ArrayList<>();
    for (Pool.Option option : options) {
      List<Integer> years = new ArrayList<>();
      Schedule schedule = option.schedule();
      int count = countFellings(option);
      // Land that stays bare has a schedule that it never follows.
      if (schedule.hasFelling() && (count > 0 || !plan.isForBareLand())) {
        int first = plan.yearAt(schedule.fellingAge());
        years.add(first);
        intervals.stream().limit(Math.max(0, count - 1)).forEach(later -> years.add(first + later));
      }
      all.add(shared.computeIfAbsent(years, List::copyOf));
    }
    return all;
  }

  /** Returns the years from the first felling to each later one, which all the options share. */
  private List<Integer> intervalsOf(Plan plan, List<Pool.Option> options) {
    Pool.Option most = Collections.max(options, Comparator.comparingInt(this::countFellings));
    if (countFellings(most) < 2) {
      return List.of();
    }
    Simulation rotation = Simulator.simulate(plan.stand(), plan.economics(), most.schedule());
    List<Integer> years =
        fellingsIn(PooledStand.projectionsOf(plan).project(rotation, plan.use(), horizon.years()));
    return years.stream().skip(1).map(later -> later - years.get(0)).toList();
  }

  private static List<Integer> fellingsIn(Projection projection) {
    return projection.operations().stream()
        .filter(operation -> operation.kind() == Operation.Kind.FELLING)
        .map(Operation::year)
        .toList();
  }

  private int countFellings(Pool.Option option) {
    double count = 0;
    for (int period = 0; period < horizon.periods(); period++) {
      count += option.flows().of(Flows.Kind.FELLINGS, period);
    }
    return (int) Math.round(count);
  }
}
