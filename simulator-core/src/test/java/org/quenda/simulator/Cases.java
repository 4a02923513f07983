package org.quenda.simulator;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Random stands and schedules for property tests. */
public record Cases(Stand stand, Economics economics, Schedule schedule) {
  /** What a forester might bring. */
  public static Cases ordinary(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    BareLand land = BareLand.of(random.nextDouble(5, 28), random.nextDouble(600, 4000));
    StandState grown = land.start().grownTo(random.nextInt(10, 70));
    Stand stand =
        random.nextBoolean()
            ? land
            : MeasuredStand.of(
                grown.age(),
                grown.dominantHeight(),
                grown.trees(),
                grown.basalArea() * random.nextDouble(0.4, 1));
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

  /** Anything that the checks let through, however absurd; they may throw instead. */
  public static Cases wild(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Stand stand =
        random.nextBoolean()
            ? BareLand.of(scattered(random, 0.01, 51), scattered(random, 0.01, 1e5))
            : MeasuredStand.of(
                random.nextInt(1, 120),
                scattered(random, 0.01, 51),
                scattered(random, 0.01, 1e5),
                random.nextBoolean() ? null : scattered(random, 1e-6, 92));
    Prices prices = new Prices(scattered(random, 1e-3, 1e9), scattered(random, 1e-3, 1e9), 0);
    return new Cases(
        stand,
        Economics.of(scattered(random, 0.001, 1000), prices).withLandValue(-1e9),
        schedule(random, stand, 6, 99.9999));
  }

  public Simulation simulate() {
    return Simulator.simulate(stand, economics, schedule);
  }

  private static Schedule schedule(
      SplittableRandom random, Stand stand, int most, double maxPercent) {
    List<Thinning> thinnings = new ArrayList<>();
    int age = stand.start().age() + random.nextInt(15);
    for (int left = random.nextInt(most + 1); left > 0; left--) {
      thinnings.add(new Thinning(age, percent(random, maxPercent), percent(random, maxPercent)));
      age += random.nextInt(1, 20);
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
