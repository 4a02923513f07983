package org.quenda.studies.models;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.Input;
import org.quenda.simulator.management.ManagementModel;
import org.quenda.simulator.management.ManagementModel.Estimate;
import org.quenda.simulator.management.Range;
import org.quenda.simulator.message.Message;

/**
 * Fits one equation by ordinary least squares. The variables of the {@link Moments} are the
 * equation's terms, in order, and then its response. A term that the observations cannot determine
 * is left out of the fit, and its estimate gives the reason.
 */
final class LeastSquares {
  /** A term is undetermined if the terms before it leave less than this share of its variance. */
  private static final double LEAST_OWN_VARIANCE = 1e-9;

  /** If less than this share of the response's variance is unexplained, the fit is exact. */
  private static final double EXACT_FIT = 1e-12;

  private final Moments moments;

  /** The index of the response among the variables. */
  private final int response;

  private final Estimate[] estimates;

  /** The terms, other than the constant, that the observations determine. */
  private final List<Integer> fitted = new ArrayList<>();

  private LeastSquares(Moments moments, int terms) {
    this.moments = moments;
    response = terms;
    estimates = new Estimate[terms];
  }

  static ManagementModel fit(Equation equation, Moments moments, Map<Input, Range> ranges) {
    return new LeastSquares(moments, equation.terms().size()).fit(equation, ranges);
  }

  private ManagementModel fit(Equation equation, Map<Input, Range> ranges) {
    long count = moments.count();
    for (int term = 1; term < response && count > 0; term++) {
      admit(term);
    }
    long degreesOfFreedom = count - 1 - fitted.size();
    if (degreesOfFreedom < 1) {
      Arrays.fill(estimates, Estimate.unknown(Message.of("term-too-few-runs")));
      return new ManagementModel(equation, count, null, null, List.of(estimates), ranges);
    }

    double total = moments.centered(response, response);
    double residual = total;
    double constant = moments.mean(response);
    double constantVariance = 1.0 / count;
    RealVector slopes = new ArrayRealVector(0);
    RealVector slopeVariances = new ArrayRealVector(0);
    if (!fitted.isEmpty()) {
      RealMatrix inverse = inverseOfCenteredSums();
      RealVector withResponse = vector(term -> moments.centered(term, response));
      RealVector means = vector(moments::mean);
      slopes = inverse.operate(withResponse);
      slopeVariances = vector(term -> inverse.getEntry(fitted.indexOf(term), fitted.indexOf(term)));
      residual -= slopes.dotProduct(withResponse);
      constant -= slopes.dotProduct(means);
      constantVariance += means.dotProduct(inverse.operate(means));
    }
    residual = residual > EXACT_FIT * total ? residual : 0;

    double variance = residual / degreesOfFreedom;
    estimates[0] = estimate(constant, variance * constantVariance, degreesOfFreedom);
    for (int k = 0; k < fitted.size(); k++) {
      estimates[fitted.get(k)] =
          estimate(slopes.getEntry(k), variance * slopeVariances.getEntry(k), degreesOfFreedom);
    }
    return new ManagementModel(
        equation,
        count,
        total > 0 ? 1 - residual / total : null,
        sqrt(variance),
        List.of(estimates),
        ranges);
  }

  /** Adds a term to the fit, or else records why it cannot be determined. */
  private void admit(int term) {
    if (moments.centered(term, term) == 0) {
      estimates[term] = Estimate.unknown(Message.of("term-never-varies"));
      return;
    }
    fitted.add(term);
    try {
      decomposeCorrelations();
    } catch (NonPositiveDefiniteMatrixException collinear) {
      fitted.remove(fitted.size() - 1);
      estimates[term] = Estimate.unknown(Message.of("term-collinear"));
    }
  }

  /** Works on correlations, since one tolerance then suits terms of any magnitude. */
  private CholeskyDecomposition decomposeCorrelations() {
    RealMatrix correlations = MatrixUtils.createRealMatrix(fitted.size(), fitted.size());
    for (int a = 0; a < fitted.size(); a++) {
      for (int b = 0; b < fitted.size(); b++) {
        int i = fitted.get(a);
        int j = fitted.get(b);
        correlations.setEntry(
            a, b, moments.centered(i, j) / sqrt(moments.centered(i, i) * moments.centered(j, j)));
      }
    }
    return new CholeskyDecomposition(
        correlations,
        CholeskyDecomposition.DEFAULT_RELATIVE_SYMMETRY_THRESHOLD,
        LEAST_OWN_VARIANCE);
  }

  private RealMatrix inverseOfCenteredSums() {
    RealMatrix scales =
        MatrixUtils.createRealDiagonalMatrix(
            vector(term -> 1 / sqrt(moments.centered(term, term))).toArray());
    return scales.multiply(decomposeCorrelations().getSolver().getInverse()).multiply(scales);
  }

  private RealVector vector(IntToDoubleFunction ofTerm) {
    return new ArrayRealVector(fitted.stream().mapToDouble(ofTerm::applyAsDouble).toArray());
  }

  private static Estimate estimate(double coefficient, double variance, long degreesOfFreedom) {
    if (variance == 0) {
      return new Estimate(coefficient, 0.0, null, null, null);
    }
    double t = coefficient / sqrt(variance);
    double p =
        2 * new TDistribution(null, (double) degreesOfFreedom).cumulativeProbability(-abs(t));
    return new Estimate(coefficient, sqrt(variance), t, p, null);
  }
}
