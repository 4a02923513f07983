package org.quenda.simulator.ranges;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Stand;

/**
 * The error of one stand's revenues, as a standard deviation of their logarithm. Its square grows
 * in a straight line with the years since the stand was measured.
 *
 * @param atMeasurement the error of the measurement itself
 * @param afterElevenYears with that of the growth model
 * @param mostYears after which it grows no more
 * @param yearsSinceMeasurement up to today
 */
public record Uncertainty(
    double atMeasurement, double afterElevenYears, int mostYears, int yearsSinceMeasurement) {
  /** So many standard deviations on either side hold four outcomes in five. */
  public static final double FOUR_IN_FIVE = 1.2816;

  /** An assumption, for a stand whose sampling error is not known. */
  public static final double USUAL_SAMPLING_ERROR = 0.15;

  private static final double LEAST_SAMPLING_ERROR = 0.10;

  /**
   * Returns the uncertainty of a stand.
   *
   * @param measured the stand as it was measured
   * @param samplingError of its basal area between its plots, as a share of it; null if not known
   */
  public static Uncertainty of(
      Stand measured,
      int yearsSinceMeasurement,
      @Nullable Double samplingError,
      GrowthErrors errors) {
    boolean stocked = GrowthErrors.isStocked(measured);
    double later = stocked ? errors.stocked() : errors.sparse();
    double first =
        samplingError == null
            ? USUAL_SAMPLING_ERROR
            : Math.max(LEAST_SAMPLING_ERROR, samplingError);
    return new Uncertainty(
        Math.min(first, later),
        later,
        stocked ? 2 * GrowthErrors.YEARS : GrowthErrors.YEARS,
        yearsSinceMeasurement);
  }

  /** Returns the error of a cut that comes so many years from today. */
  public double errorIn(int years) {
    double share = (double) Math.min(yearsSinceMeasurement + years, mostYears) / GrowthErrors.YEARS;
    double first = atMeasurement * atMeasurement;
    return Math.sqrt(first + (afterElevenYears * afterElevenYears - first) * share);
  }

  /** Returns the range of a sum that rests on the timber that stands so many years from today. */
  public LikelyRange around(double euros, int years) {
    double factor = Math.exp(FOUR_IN_FIVE * errorIn(years));
    return new LikelyRange(
        Math.min(euros / factor, euros * factor), Math.max(euros / factor, euros * factor));
  }

  /** Whether a cut so many years from today lies beyond the years for which ranges were tested. */
  public boolean isBeyondTheTests(int years) {
    return yearsSinceMeasurement + years > GrowthErrors.YEARS;
  }
}
