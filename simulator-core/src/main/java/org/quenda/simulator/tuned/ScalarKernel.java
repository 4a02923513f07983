package org.quenda.simulator.tuned;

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
  public void volumes(float[] unit, Stems stems, float excess, float[] to, int count) {
    for (int j = 0; j < count; j++) {
      float x = stems.logHeight[j] * excess;
      to[j] = ((x * 0.5f + 1) * x + 1) * stems.height[j] * unit[j];
    }
  }

  @Override
  public void multiply(float[] a, float[] b, float[] to, int count) {
    for (int j = 0; j < count; j++) {
      to[j] = a[j] * b[j];
    }
  }

  @Override
  public void differences(float[] cumulative, float scale, float[] to, int count) {
    for (int j = 0; j < count; j++) {
      to[j] = (cumulative[j + 1] - cumulative[j]) * scale;
    }
  }

  @Override
  public void buck(ClassTables.Logs logs, float price, Stems stems, int count) {
    for (int j = logs.firstClass; j < count; j++) {
      float end = stems.logHeight[j] * logs.endSlope[j] + logs.end[j];
      if ((end - stems.start[j]) * stems.height[j] >= logs.minLength) {
        float share = stems.logHeight[j] * logs.shareSlope[j] + logs.share[j];
        stems.worth[j] += (share - stems.shareUsed[j]) * price;
        stems.start[j] = end;
        stems.shareUsed[j] = share;
      }
    }
  }
}
