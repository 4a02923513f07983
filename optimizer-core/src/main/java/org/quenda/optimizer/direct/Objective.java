package org.quenda.optimizer.direct;

/** A function to maximise. */
@FunctionalInterface
public interface Objective {
  /**
   * Returns the value at a point, or negative infinity if the point is infeasible. It must neither
   * keep nor change the array.
   */
  double at(double[] point);
}
