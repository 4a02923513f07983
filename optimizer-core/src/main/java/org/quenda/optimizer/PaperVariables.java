package org.quenda.optimizer;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.quenda.optimizer.direct.Axis;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Thinning;

/**
 * The layout of the paper's 3k + 1 variables for k thinnings. Each thinning has three: the years
 * since the previous cut (its age, for the first), its systematic percentage and its percentage
 * from below. The last variable is the years from the last thinning to the felling.
 */
record PaperVariables(int thinnings, int startingAge) {
  private static final int NOMINAL_ROTATION = 60;
  private static final double MAX_PERCENT = 95;
  private static final double MAX_DRAWN_PERCENT = 40;
  private static final double FIRST_STEP = 0.1;

  int size() {
    return 3 * thinnings + 1;
  }

  static int years(double[] point, int cut) {
    return (int) (point[3 * cut] + 0.5);
  }

  static double systematicPercent(double[] point, int thinning) {
    return point[3 * thinning + 1];
  }

  static double lowPercent(double[] point, int thinning) {
    return point[3 * thinning + 2];
  }

  /**
   * Returns each variable's bounds (ours) and its first step, which the paper sets to a tenth of
   * the range of the random draws.
   */
  List<Axis> axes() {
    return IntStream.range(0, size())
        .mapToObj(
            i ->
                new Axis(
                    lowerBound(i),
                    isPercent(i) ? MAX_PERCENT : Schedule.MAX_AGE,
                    FIRST_STEP * (drawnTo(i) - drawnFrom(i))))
        .toList();
  }

  /**
   * Ours: the default starting point. It cuts at even intervals up to age 60, taking 10%
   * systematically and 20% from below.
   */
  double[] givenStart() {
    double[] point = new double[size()];
    Arrays.setAll(point, i -> i % 3 == 0 ? interval() : i % 3 == 1 ? 10 : 20);
    point[0] += startingAge;
    return point;
  }

  /**
   * Returns the point with the earliest possible cuts, which remove nothing. It is feasible if any
   * point is.
   */
  double[] earliest() {
    double[] point = new double[size()];
    Arrays.setAll(point, this::lowerBound);
    return point;
  }

  double[] draw(Random random) {
    double[] point = new double[size()];
    for (int i = 0; i < point.length; i++) {
      point[i] =
          max(lowerBound(i), drawnFrom(i) + random.nextDouble() * (drawnTo(i) - drawnFrom(i)));
    }
    return point;
  }

  double[] pointOf(Schedule schedule) {
    double[] point = new double[size()];
    int last = 0;
    for (int i = 0; i < thinnings; i++) {
      Thinning thinning = schedule.thinnings().get(i);
      point[3 * i] = thinning.age() - last;
      point[3 * i + 1] = thinning.systematicPercent();
      point[3 * i + 2] = thinning.lowPercent();
      last = thinning.age();
    }
    point[3 * thinnings] = schedule.fellingAge() - last;
    return point;
  }

  Schedule scheduleAt(double[] point) {
    List<Thinning> cuts = new ArrayList<>();
    int age = 0;
    for (int i = 0; i < thinnings; i++) {
      age += years(point, i);
      cuts.add(new Thinning(age, systematicPercent(point, i), lowPercent(point, i)));
    }
    return new Schedule(cuts, age + years(point, thinnings));
  }

  private double interval() {
    return (double) (NOMINAL_ROTATION - startingAge) / (thinnings + 1);
  }

  private static boolean isPercent(int i) {
    return i % 3 != 0;
  }

  private double lowerBound(int i) {
    return isPercent(i) ? 0 : i == 0 ? startingAge + 1 : 1;
  }

  private double drawnFrom(int i) {
    return isPercent(i) ? 0 : i == 0 ? startingAge : 5;
  }

  private double drawnTo(int i) {
    return isPercent(i) ? MAX_DRAWN_PERCENT : 2 * interval() + (i == 0 ? startingAge : 0);
  }
}
