package org.quenda.optimizer.direct;

/** A function to maximise. */
@FunctionalInterface
public interface Objective {
  /** The value at a point, which it neither keeps nor changes; negative infinity if infeasible. */
  double at(double[] point);
}
