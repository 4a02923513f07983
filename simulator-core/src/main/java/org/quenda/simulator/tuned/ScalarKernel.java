package org.quenda.simulator.tuned;

import org.quenda.simulator.Prices;

/** The kernel for any JVM, one class at a time. */
final class ScalarKernel implements Kernel {
  private final float[] sums = new float[LANES];

  @Override
  public void exp(float[] from, float scale, float offset, float[] to, int count) {
    for (int j = 0; j < count; j++) {
      float x = from[j] * scale + offset;
      x = x < EXP_MIN ? EXP_MIN : x > EXP_MAX ? EXP_MAX : x;
      float rounded = x * LOG2_E + ROUNDER;
      float n = rounded - ROUNDER;
      float r = x - n * LN2_HIGH - n * LN2_LOW;
      float series =
          (((((r * (1f / 720) + 1f / 120) * r + 1f / 24) * r + 1f / 6) * r + 0.5f) * r + 1) * r + 1;
      to[j] =
          Float.intBitsToFloat(
              Float.floatToRawIntBits(series)
                  + (Float.floatToRawIntBits(rounded) << MANTISSA_BITS));
    }
  }

  @Override
  public void log(float[] from, float scale, float offset, float[] to, int count) {
    for (int j = 0; j < count; j++) {
      float x = from[j] * scale + offset;
      int bits = Float.floatToRawIntBits(x < LOG_MIN ? LOG_MIN : x);
      int n = (bits - ROOT_HALF_BITS) >> MANTISSA_BITS;
      float m = Float.intBitsToFloat(bits - (n << MANTISSA_BITS));
      float z = (m - 1) / (m + 1);
      float z2 = z * z;
      to[j] = (((z2 * (2f / 7) + 2f / 5) * z2 + 2f / 3) * z2 + 2) * z + n * LN2;
    }
  }

  @Override
  public float cappedSum(float[] values, float cap, int count) {
    for (int lane = 0; lane < LANES; lane++) {
      float sum = 0;
      for (int j = lane; j < count; j += LANES) {
        sum += values[j] > cap ? cap : values[j];
      }
      sums[lane] = sum;
    }
    return Kernel.total(sums);
  }

  @Override
  public float dot(float[] a, float[] b, int count) {
    for (int lane = 0; lane < LANES; lane++) {
      float sum = 0;
      for (int j = lane; j < count; j += LANES) {
        sum += a[j] * b[j];
      }
      sums[lane] = sum;
    }
    return Kernel.total(sums);
  }

  @Override
  public void line(float[] from, float scale, float offset, float[] to, int count) {
    for (int j = 0; j < count; j++) {
      to[j] = from[j] * scale + offset;
    }
  }

  @Override
  public void buck(ClassTables tables, float excess, Prices prices, Stems stems, int count) {
    for (int j = 0; j < count; j++) {
      float logHeight = stems.logHeight[j];
      float x = logHeight * excess;
      stems.volume[j] = ((x * 0.5f + 1) * x + 1) * stems.height[j] * tables.unitVolume[j];
      float start = 0;
      float used = 0;
      float worth = 0;
      for (ClassTables.Logs logs : tables.grades) {
        float end = logHeight * logs.endSlope[j] + logs.end[j];
        if ((end - start) * stems.height[j] >= logs.minLength) {
          float share = logHeight * logs.shareSlope[j] + logs.share[j];
          worth += (share - used) * (float) prices.of(logs.grade);
          start = end;
          used = share;
        }
      }
      stems.worth[j] = worth * stems.volume[j];
    }
  }

  @Override
  public void select(
      float[] cumulative,
      float scale,
      float[] squaredDiameters,
      Stems stems,
      SelectedTrees to,
      int count) {
    for (int j = 0; j < count; j++) {
      to.trees[j] = (cumulative[j + 1] - cumulative[j]) * scale;
    }
    to.volume = dot(to.trees, stems.volume, count);
    to.worth = dot(to.trees, stems.worth, count);
    to.squaredDiameters = dot(to.trees, squaredDiameters, count);
  }
}
