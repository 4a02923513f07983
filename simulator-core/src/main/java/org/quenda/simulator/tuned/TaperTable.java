package org.quenda.simulator.tuned;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.quenda.simulator.DiameterClasses;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Grades;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Species;
import org.quenda.simulator.Taper;

/**
 * Cuts stems into logs of any size, where the {@link Kernel}'s quicker way does not hold. Where a
 * log ends, and the share of the volume below that, depend only on w = ln(top² · height / volume),
 * so one table by w serves every stem and grade.
 */
final class TaperTable {
  /** The kernel needs a volume that is nearly proportional to the height. */
  private static final double KERNELS_GREATEST_EXCESS = 0.02;

  // The least w is of the thickest stem and the thinnest top. Over the greatest, no log fits.
  private static final double LEAST_W = -3;
  private static final double GREATEST_W = 12;
  private static final int STEPS_PER_UNIT = 1024;
  private static final int STEPS = (int) ((GREATEST_W - LEAST_W) * STEPS_PER_UNIT);
  private static final Grade[] GRADES = Grade.values();
  private static final Map<Species, Shape> BY_SPECIES = new ConcurrentHashMap<>();

  private final Shape shape;
  private final float volumeExponent;
  private final float stepsPerLogHeight;
  private final float[] stepsOfTop = new float[GRADES.length];
  private final float[] minLength = new float[GRADES.length];
  private final float[] price = new float[GRADES.length];

  static boolean isNeededFor(Species species, Grades grades) {
    return !grades.haveDefaultSizes()
        || abs(species.taper().heightExponent() - 1) > KERNELS_GREATEST_EXCESS;
  }

  TaperTable(Species species, Grades grades) {
    shape = BY_SPECIES.computeIfAbsent(species, key -> new Shape(key.taper()));
    double curve = species.heightCurve().exponent();
    volumeExponent = (float) (species.taper().heightExponent() / curve);
    stepsPerLogHeight = (float) (STEPS_PER_UNIT * (1 - species.taper().heightExponent()) / curve);
    for (int g = 0; g < GRADES.length; g++) {
      stepsOfTop[g] = (float) (STEPS_PER_UNIT * 2 * log(grades.of(GRADES[g]).topDiameter()));
      minLength[g] = (float) grades.of(GRADES[g]).minLength();
    }
  }

  /** Gives each stem its volume and worth, as {@link Kernel#buck} does. */
  void buck(Kernel kernel, ClassTables tables, Prices prices, Stems stems, int count) {
    for (int g = 0; g < GRADES.length; g++) {
      price[g] = (float) prices.of(GRADES[g]);
    }
    kernel.exp(stems.logHeight, volumeExponent, 0, stems.volume, count);
    for (int j = 0; j < count; j++) {
      float stepsOfStem = shape.stepsOfClass[j] + stepsPerLogHeight * stems.logHeight[j];
      float start = 0;
      float used = 0;
      float worth = 0;
      for (int g = 0; g < GRADES.length; g++) {
        float position = stepsOfStem + stepsOfTop[g];
        int step = max(0, min(STEPS - 1, (int) position));
        float past = position - step;
        float end = shape.end[step] + past * (shape.end[step + 1] - shape.end[step]);
        if ((end - start) * stems.height[j] >= minLength[g]) {
          float share = shape.share[step] + past * (shape.share[step + 1] - shape.share[step]);
          worth += (share - used) * price[g];
          start = end;
          used = share;
        }
      }
      stems.volume[j] *= tables.unitVolume[j];
      stems.worth[j] = worth * stems.volume[j];
    }
  }

  /** What depends only on a species' taper. */
  private static final class Shape {
    final float[] end = new float[STEPS + 1];
    final float[] share = new float[STEPS + 1];

    /** Each class's position in the tables, for a stem 1 m tall and a top of 1 cm. */
    final float[] stepsOfClass = new float[ClassTables.CLASSES];

    Shape(Taper taper) {
      for (int step = 0; step <= STEPS; step++) {
        double w = LEAST_W + (double) step / STEPS_PER_UNIT;
        double relativeHeight = taper.relativeHeightAt(1, 1, exp(-w));
        end[step] = (float) relativeHeight;
        share[step] = (float) taper.shareBelow(relativeHeight);
      }
      for (int j = 0; j < ClassTables.CLASSES; j++) {
        double w = -log(taper.volume(DiameterClasses.diameter(j), 1));
        stepsOfClass[j] = (float) (STEPS_PER_UNIT * (w - LEAST_W));
      }
    }
  }
}
