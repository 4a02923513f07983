package org.quenda.simulator;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.quenda.simulator.message.Message;

/**
 * Values a stand that grows by a yield table, with the coppices and the replanting that follow it
 * (ours). After each felling the owner takes the better of the next coppice and the land value. A
 * burnt stand is replanted.
 */
public final class TableRotations {
  private static final int BISECTIONS = 70;

  private final TableStand stand;
  private final YieldTable table;
  private final Economics economics;

  /** A rotation that is still to come, from its age 0, with its felling at long-run prices. */
  public record Later(TableStand stand, Cut felling) {}

  public TableRotations(TableStand stand, Economics economics) {
    this.stand = stand;
    this.economics = economics;
    table = stand.table();
  }

  /**
   * What the land is worth when it is planted by this table, again and again. It can be negative.
   */
  public double landValue() {
    double high = boundOfLandValue();
    double low = -high;
    for (int i = 0; i < BISECTIONS && high - low > 1e-12 * max(1, abs(high)); i++) {
      double middle = (low + high) / 2;
      if (best(planted(), middle) > middle) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /** The value at each age at which the stand may be felled, in rising order of age. */
  public List<FellingValue> fellings() {
    double land = landAfterFelling();
    double[] values = values(stand, land, lastAge(stand));
    List<FellingValue> fellings = new ArrayList<>();
    for (int age = stand.startingAge(); age <= lastAge(stand); age++) {
      fellings.add(new FellingValue(age, values[age]));
    }
    return fellings;
  }

  /** Whether the stumps are worth more than the land when the rotation that stands is felled. */
  public boolean coppicesNext() {
    double land = landAfterFelling();
    return afterFelling(stand.coppice(), land) > land;
  }

  /** The coppices that follow the rotation that stands, for as long as they beat the land value. */
  public List<Later> coppicesAhead() {
    return stand.coppice() < table.coppices()
        ? coppicesAfter(stand.coppice(), landAfterFelling())
        : List.of();
  }

  /** The rotations that give the {@link #landValue}: the planted one, and then its coppices. */
  public List<Later> bestFromPlanting() {
    // Only the felling ages are wanted, and this finds them in a fraction of the bisection's time.
    double bound = boundOfLandValue();
    double land =
        new BrentSolver(1e-12, 1e-6)
            .solve(1000, value -> best(planted(), value) - value, -bound, bound);
    List<Later> rotations = new ArrayList<>(List.of(felledAtBest(planted(), land)));
    rotations.addAll(coppicesAfter(0, land));
    return rotations;
  }

  /**
   * Simulates a schedule. For bare land, the rotations after the first are the best ones.
   *
   * @throws InvalidInputException if it has a thinning, or fells before the table's first row
   */
  Simulation simulate(Schedule schedule) {
    if (!schedule.thinnings().isEmpty()) {
      throw new InvalidInputException("schedule.thinnings", Message.of("table-has-no-thinnings"));
    }
    int age = schedule.endAge();
    if (age < stand.startingAge()) {
      throw new InvalidInputException(
          "schedule.fellingAge",
          Message.of("schedule-starts-too-early", "age", age, "startingAge", stand.startingAge()));
    }
    if (!schedule.hasFelling()) {
      return new Simulation(schedule, 0, List.of());
    }
    double land = landAfterFelling();
    double value = values(stand, land, age)[age];
    List<Cut> cuts = List.of(felling(stand, age));
    if (economics.fire().probability() == 0) {
      return new Simulation(schedule, value, cuts);
    }
    double timber =
        new TableRotations(stand, economics.withFire(Fire.NONE)).values(stand, land, age)[age];
    return new Simulation(
        schedule, value, cuts, new Breakdown(timber, 0, value - timber, List.of()));
  }

  /** Returns a sum that the land value is within, either way. */
  private double boundOfLandValue() {
    // A euro more of land value adds under a euro to the planted rotation, so they meet only once.
    double high = 1000;
    while (best(planted(), high) > high || best(planted(), -high) < -high) {
      high *= 4;
    }
    return high;
  }

  /** The felling of the rotation that stands, at an age. */
  public Cut fellingAt(int age) {
    return felling(stand, age);
  }

  /** What that felling leaves: the next coppice, or the land if that is worth more. */
  public double leftByFelling() {
    return afterFelling(stand.coppice(), landAfterFelling());
  }

  /** The land value that counts for this stand: the given one, or else the table's own. */
  public double landAfterFelling() {
    if (stand.isBare()) {
      return landValue();
    }
    return Objects.requireNonNullElseGet(
        economics.landValue(), () -> economics.mustReplant() ? landValue() : max(0, landValue()));
  }

  private List<Later> coppicesAfter(int felled, double land) {
    List<Later> coppices = new ArrayList<>();
    for (int coppice = felled; afterFelling(coppice, land) > land; coppice++) {
      coppices.add(felledAtBest(sproutsOf(coppice), land));
    }
    return coppices;
  }

  /** Of equally good ages it takes the first. */
  private Later felledAtBest(TableStand rotation, double land) {
    TableRotations longRun = new TableRotations(rotation, economics.withSpot(null));
    double[] values = longRun.values(rotation, land, lastAge(rotation));
    int best = rotation.startingAge();
    for (int age = best; age < values.length; age++) {
      best = values[age] > values[best] ? age : best;
    }
    return new Later(rotation, longRun.felling(rotation, best));
  }

  private TableStand sproutsOf(int coppice) {
    return new TableStand(table, 0, coppice + 1, null, stand.plantingDensity());
  }

  private TableStand planted() {
    return TableStand.bare(table, stand.plantingDensity());
  }

  private static int lastAge(TableStand rotation) {
    return max(rotation.age(), rotation.table().lastAge());
  }

  private double best(TableStand rotation, double land) {
    double[] values = values(rotation, land, lastAge(rotation));
    double best = Double.NEGATIVE_INFINITY;
    for (int age = rotation.startingAge(); age < values.length; age++) {
      best = max(best, values[age]);
    }
    return best;
  }

  /**
   * What the felled rotation of this number leaves: its stumps or the bare land, if that is better.
   */
  private double afterFelling(int coppice, double land) {
    if (coppice >= table.coppices()) {
      return land;
    }
    TableStand sprouts = sproutsOf(coppice);
    // Spot prices apply to the present rotation alone.
    return max(land, new TableRotations(sprouts, economics.withSpot(null)).best(sprouts, land));
  }

  /** By felling age, a rotation's value today with all that follows it. */
  private double[] values(TableStand rotation, double land, int lastAge) {
    double after = afterFelling(rotation.coppice(), land);
    List<Tending> tending = Tending.ahead(rotation, economics.costs());
    Fire fire = economics.fire();
    double[] values = new double[lastAge + 1];
    double cash = 0;
    for (int age = rotation.age(); age <= lastAge; age++) {
      int year = age - rotation.age();
      double discount = economics.discount(year);
      Cut felling = felling(rotation, age);
      if (year > 0) {
        double salvage =
            age < table.firstAge() ? 0 : max(0, fire.netSalvage(felling.revenue(), felling.cost()));
        cash += fire.probability() * fire.survival(year - 1) * discount * (salvage + land);
      }
      double weight = fire.survival(year) * discount;
      for (Tending work : tending) {
        cash -= work.age() == age ? weight * work.cost() : 0;
      }
      values[age] = cash + weight * (felling.netRevenue() + after);
    }
    return values;
  }

  private Cut felling(TableStand rotation, int age) {
    double volume = rotation.volumeAt(age);
    Volumes logs = new Volumes(0, 0, 0).plus(volume / 100, table.gradePercents());
    Costs costs = economics.costs();
    double harvest =
        economics.priceBasis() == PriceBasis.ROADSIDE ? costs.tableHarvest() * volume : 0;
    return Cut.ofLogs(
        age, logs, logs.worthAt(economics.pricesAt(age, rotation)), costs.entry() + harvest);
  }
}
