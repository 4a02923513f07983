package org.quenda.simulator.tuned;

import org.quenda.simulator.Prices;

/**
 * Single-precision arithmetic over all the diameter classes of a cut. A count is a multiple of
 * {@link #LANES}.
 *
 * <p>Both implementations do the same operations in the same order, so they agree to the bit, and
 * an answer does not depend on which one ran.
 */
interface Kernel {
  int LANES = 8;

  // exp x = 2^n · exp r, with n the integer nearest x / ln 2 and a Taylor series for exp r.
  float EXP_MIN = -60;
  float EXP_MAX = 60;
  float LOG2_E = 1.442695f;
  float LN2_HIGH = 355f / 512;
  float LN2_LOW = -2.1219444e-4f;

  /** Adding 1.5 · 2²³ rounds a float to an integer, which its low bits then hold. */
  float ROUNDER = 12_582_912f;

  int MANTISSA_BITS = 23;

  // ln x = n ln 2 + 2 atanh((m − 1) / (m + 1)), with x = 2^n · m and m within √½ to √2.
  float LOG_MIN = 1e-25f;
  float LN2 = 0.6931472f;
  int ROOT_HALF_BITS = 0x3f3504f3;

  /** to = exp(scale · from + offset), within 3e-7 relative. */
  void exp(float[] from, float scale, float offset, float[] to, int count);

  /** to = ln(scale · from + offset), within 3e-7 relative. */
  void log(float[] from, float scale, float offset, float[] to, int count);

  /** The sum of the values, each capped. */
  float cappedSum(float[] values, float cap, int count);

  /** The sum of the products. */
  float dot(float[] a, float[] b, int count);

  /** to = scale · from + offset. */
  void line(float[] from, float scale, float offset, float[] to, int count);

  /**
   * Gives each stem its volume, as unit · height · exp(excess · logHeight) by a short series, since
   * the excess is near 0. Then cuts it into the logs that are long enough, and gives it their
   * worth.
   */
  void buck(ClassTables tables, float excess, Prices prices, Stems stems, int count);

  /**
   * Selects scale · (cumulative[j + 1] − cumulative[j]) trees of each class, and sums their volume,
   * worth and squared diameters.
   */
  void select(
      float[] cumulative,
      float scale,
      float[] squaredDiameters,
      Stems stems,
      SelectedTrees to,
      int count);

  /** The lanes' sums, added in a fixed order. */
  static float total(float[] lanes) {
    return ((lanes[0] + lanes[1]) + (lanes[2] + lanes[3]))
        + ((lanes[4] + lanes[5]) + (lanes[6] + lanes[7]));
  }
}
