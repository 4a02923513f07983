package org.quenda.simulator.flows;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Economics;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Use;

/**
 * Follows one stand's schedules through their fellings and the rotations after them, if no fire
 * comes. Carbon payments are left out. Land is replanted in the year after its felling, and stumps
 * sprout in the year of it.
 *
 * <p>An instance remembers the later rotations, which all its schedules share. It is for one
 * thread.
 */
public final class Projections {
  private final Stand stand;
  private final Economics economics;
  private final Stocks stocks = new Stocks();
  private final Succession succession;

  /** A rotation, and the year from today in which it has its first age. */
  private record Dated(Rotation rotation, int firstYear) {
    int ageIn(int year) {
      return rotation.firstAge() + year - firstYear;
    }
  }

  /**
   * Makes the projections of a stand.
   *
   * @param economics with the land value that was used, if any
   * @param next the bare stand that follows the felling, or null for the same species replanted
   * @param replanting as in the stand's {@link Pool}
   */
  public Projections(
      Stand stand, Economics economics, @Nullable NextStand next, @Nullable Schedule replanting) {
    this.stand = stand;
    this.economics = economics;
    succession = new Succession(stand, economics, next, replanting, stocks);
  }

  /** Whether the stand is bare land that is retained, or is not worth planting and need not be. */
  public boolean staysBare(Simulation rotation, Use use) {
    return stand.isBare()
        && (use == Use.RETAIN || (rotation.value() < 0 && !economics.mustReplant()));
  }

  /**
   * Projects the stand over some years.
   *
   * @param rotation of the trees that stand today, or that bare land gets first. Its cuts are taken
   *     as they are, so one may hold an agreed sum
   */
  public Projection project(Simulation rotation, Use use, int years) {
    List<Dated> rotations = rotations(rotation, use, years);
    List<Double> stock = new ArrayList<>(years + 1);
    List<Double> growth = new ArrayList<>(years);
    stock.add(stockIn(0, rotations));
    for (int year = 0; year < years; year++) {
      Dated standing = standingIn(year, rotations);
      double left = standing == null ? 0 : standing.rotation().leftAt(standing.ageIn(year));
      stock.add(stockIn(year + 1, rotations));
      growth.add(stock.get(year + 1) - left);
    }
    return new Projection(operations(rotations, years), List.copyOf(stock), List.copyOf(growth));
  }

  /**
   * Returns the flows of a {@linkplain #project projection} over a horizon.
   *
   * @param fixedAges those of the rotation's cuts that are sold or prescribed
   */
  public Flows flows(Simulation rotation, Use use, Horizon horizon, Set<Integer> fixedAges) {
    List<Dated> rotations = rotations(rotation, use, horizon.years());
    double[] byPeriod = new double[horizon.periods() * Flows.Kind.values().length];
    double smallestCut = Double.POSITIVE_INFINITY;
    for (Operation operation : operations(rotations, horizon.years())) {
      if (operation.year() >= horizon.years()) {
        break;
      }
      int period = horizon.periodOf(operation.year());
      double volume = operation.logs().total();
      byPeriod[Flows.placeOf(Flows.Kind.VOLUME, period)] += volume;
      byPeriod[Flows.placeOf(Flows.Kind.NET_CASH, period)] += operation.net();
      if (operation.kind() == Operation.Kind.FELLING) {
        byPeriod[Flows.placeOf(Flows.Kind.FELLINGS, period)]++;
      }
      if (!operation.kind().isCut()) {
        byPeriod[Flows.placeOf(Flows.Kind.SPENDING, period)] += operation.cost();
      } else if (operation.rotation() > 0 || !fixedAges.contains(operation.age())) {
        smallestCut = Math.min(smallestCut, volume);
      }
    }
    return new Flows(
        byPeriod, stockIn(0, rotations), stockIn(horizon.years(), rotations), smallestCut);
  }

  /** Returns the present rotation, the one after it, and all that start within some years. */
  private List<Dated> rotations(Simulation present, Use use, int years) {
    List<Dated> rotations = new ArrayList<>();
    if (staysBare(present, use)) {
      return rotations;
    }
    Dated last =
        new Dated(
            new Rotation(
                stand, economics, present.schedule(), present.cuts(), use != Use.RETAIN, stocks),
            0);
    rotations.add(last);
    while (last.rotation().yearsToFelling().isPresent()) {
      int felled = last.firstYear() + last.rotation().yearsToFelling().getAsInt();
      if (felled >= years && rotations.size() > 1) {
        break;
      }
      Rotation following = succession.rotation(rotations.size());
      last = new Dated(following, following.isPlanted() ? felled + 1 : felled);
      rotations.add(last);
    }
    return rotations;
  }

  private static List<Operation> operations(List<Dated> rotations, int years) {
    List<Operation> operations = new ArrayList<>();
    for (int number = 0; number < rotations.size(); number++) {
      Dated dated = rotations.get(number);
      for (Operation operation : dated.rotation().operations(dated.firstYear(), number)) {
        boolean renews =
            operation.kind() == Operation.Kind.PLANTING
                || operation.kind() == Operation.Kind.COPPICING;
        if (operation.year() < years || number == 0 || renews) {
          operations.add(operation);
        }
      }
    }
    return List.copyOf(operations);
  }

  private static double stockIn(int year, List<Dated> rotations) {
    Dated standing = standingIn(year, rotations);
    return standing == null ? 0 : standing.rotation().stockAt(standing.ageIn(year));
  }

  /** Returns the rotation that stands at the start of a year; null on land that stays bare. */
  private static @Nullable Dated standingIn(int year, List<Dated> rotations) {
    for (Dated dated : rotations) {
      if (year - dated.firstYear() <= dated.rotation().yearsToFelling().orElse(Integer.MAX_VALUE)) {
        return dated;
      }
    }
    return null;
  }
}
