package org.quenda.studies.models;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The sums of products of some variables over many observations: all that least squares needs to
 * know of the observations. Variable 0 is the constant 1.
 *
 * <p>Values are rounded to 2⁻⁴⁰, about 1e-12, and summed as integers. So the sums do not depend on
 * the order in which runs arrive, and taking out the means loses no digit.
 */
final class Moments {
  private static final int FRACTION_BITS = 40;

  /** The lower triangle of the symmetric matrix of sums, row by row. */
  private final BigInteger[] sums;

  Moments(int variables) {
    sums = new BigInteger[index(variables, 0)];
    Arrays.fill(sums, BigInteger.ZERO);
  }

  Moments(List<BigInteger> sums) {
    this.sums = sums.toArray(BigInteger[]::new);
  }

  List<BigInteger> sums() {
    return List.of(sums);
  }

  void add(double[] observation) {
    BigInteger[] values = new BigInteger[observation.length];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          new BigDecimal(Math.rint(Math.scalb(observation[i], FRACTION_BITS))).toBigInteger();
      for (int j = 0; j <= i; j++) {
        sums[index(i, j)] = sum(i, j).add(values[i].multiply(values[j]));
      }
    }
  }

  long count() {
    return sum(0, 0).shiftRight(2 * FRACTION_BITS).longValueExact();
  }

  double mean(int i) {
    return sum(i, 0).doubleValue() / sum(0, 0).doubleValue();
  }

  /** The sum of the products of two variables' deviations from their means. */
  double centered(int i, int j) {
    BigInteger scaled = sum(i, j).multiply(sum(0, 0)).subtract(sum(i, 0).multiply(sum(j, 0)));
    return Math.scalb(scaled.doubleValue() / sum(0, 0).doubleValue(), -2 * FRACTION_BITS);
  }

  private BigInteger sum(int i, int j) {
    return sums[index(max(i, j), min(i, j))];
  }

  private static int index(int row, int column) {
    return row * (row + 1) / 2 + column;
  }
}
