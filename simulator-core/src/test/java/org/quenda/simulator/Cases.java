package org.quenda.simulator;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Random stands and schedules for property tests. */
public record Cases(Stand stand, Economics economics, Schedule schedule) {
  /** A case that a forester might bring. */
  public static Cases ordinary(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Species species = Species.ALL.get(Math.floorMod(seed, Species.ALL.size()));
    BareLand land =
        new BareLand(species, random.nextDouble(5, 28), random.nextDouble(600, 4000), 20);
    StandState grown =
        land.start().grownTo(random.nextInt(land.start().age(), species.dataRange().maxAge()));
    Stand stand =
        random.nextBoolean()
            ? land
            : MeasuredStand.of(
                grown.reducedTo(grown.trees(), grown.basalArea() * random.nextDouble(0.4, 1)),
                20,
                MeasuredStand.History.UNKNOWN);
    Prices prices =
        new Prices(random.nextDouble(50, 140), random.nextDouble(25, 70), random.nextDouble(5, 30));
    return new Cases(
        stand,
        Economics.of(random.nextDouble(0.5, 8), prices)
            .withLandValue(3000.0)
            .withSpot(
                random.nextBoolean() ? null : new Spot(prices.times(random.nextDouble(0.5, 2)), 3)),
        schedule(random, stand, 4, 35));
  }

  /** A case of absurd sizes, for which making or simulating it may throw an input error. */
  public static Cases wild(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Species species = Species.ALL.get(Math.floorMod(seed, Species.ALL.size()));
    double height = scattered(random, 0.01, species.maxHeight());
    Stand stand =
        random.nextBoolean()
            ? new BareLand(species, height, scattered(random, 0.01, 1e5), 20)
            : new MeasuredStand(
                species,
                random.nextInt(1, 120),
                height,
                scattered(random, 0.01, 1e5),
                random.nextBoolean() ? null : scattered(random, 1e-6, species.maxBasalArea()),
                20,
                MeasuredStand.History.UNKNOWN);
    Prices prices = new Prices(scattered(random, 1e-3, 1e9), scattered(random, 1e-3, 1e9), 0);
    return new Cases(
        stand,
        Economics.of(scattered(random, 0.001, 1000), prices).withLandValue(-1e9),
        schedule(random, stand, 6, 99.9999));
  }

  /** This case with random log grades, and a random price for thinnings. */
  public Cases withOtherLogs(long seed) {
    SplittableRandom random = new SplittableRandom(seed + 7919);
    Grades grades =
        new Grades(
            List.of(
                new Grades.Logs(random.nextDouble(25, 45), random.nextDouble(2, 6), null),
                new Grades.Logs(random.nextDouble(14, 24), random.nextDouble(2, 4), null),
                new Grades.Logs(random.nextDouble(4, 10), random.nextDouble(0, 2.5), null)));
    return new Cases(stand, economics.withLogs(grades, random.nextDouble(40, 100)), schedule);
  }

  /** This case with a random fire risk, and a random carbon price if its species can take one. */
  public Cases withFireAndCarbon(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Fire fire = new Fire(random.nextDouble(0.2, 5), random.nextDouble(100));
    Carbon carbon = new Carbon(random.nextDouble(1, 80), random.nextDouble(100));
    return new Cases(
        stand,
        economics.withFire(fire).withCarbon(stand.species().hasBiomass() ? carbon : Carbon.NONE),
        schedule);
  }

  public Simulation simulate() {
    return Simulator.simulate(stand, economics, schedule);
  }

  private static Schedule schedule(
      SplittableRandom random, Stand stand, int most, double maxPercent) {
    List<Thinning> thinnings = new ArrayList<>();
    int age =
        stand.start().age() + random.nextInt(stand.species().equals(Species.DEFAULT) ? 15 : 5);
    for (int left = random.nextInt(most + 1); left > 0; left--) {
      thinnings.add(new Thinning(age, percent(random, maxPercent), percent(random, maxPercent)));
      age += random.nextInt(1, stand.species().equals(Species.DEFAULT) ? 20 : 5);
    }
    return new Schedule(thinnings, age);
  }

  private static double percent(SplittableRandom random, double most) {
    return switch (random.nextInt(6)) {
      case 0 -> 0;
      case 1 -> most;
      default -> random.nextDouble(most);
    };
  }

  private static double scattered(SplittableRandom random, double least, double most) {
    return exp(random.nextDouble(log(least), log(most)));
  }
}
