package org.quenda.optimizer.direct;

import static java.lang.Math.abs;

import java.util.List;

/**
 * The direct search of Hooke and Jeeves (1961): exploratory moves along each axis, then pattern
 * moves in the direction that they found. Steps halve when no move gains. It finds a local maximum,
 * and allocates nothing while it runs. One instance serves one thread.
 */
public final class HookeJeeves {
  private final Axis[] axes;
  private final double lastStep;
  private final double[] trial;

  /** The search ends when the steps fall below {@code lastStep} times the first ones. */
  public HookeJeeves(List<Axis> axes, double lastStep) {
    this.axes = axes.toArray(Axis[]::new);
    this.lastStep = lastStep;
    trial = new double[this.axes.length];
  }

  /**
   * Climbs from a point to a local maximum. It overwrites the point with that maximum, and returns
   * the value there.
   */
  public double maximize(Objective objective, double[] point) {
    for (int i = 0; i < axes.length; i++) {
      point[i] = axes[i].clamp(point[i]);
    }
    double best = objective.at(point);
    double step = 1;
    while (step >= lastStep) {
      System.arraycopy(point, 0, trial, 0, trial.length);
      double value = explore(objective, best, step);
      if (!(value > best)) {
        step /= 2;
      }
      while (value > best) {
        best = value;
        patternMove(point);
        value = explore(objective, objective.at(trial), step);
        if (!movedFrom(point, step)) {
          break;
        }
      }
    }
    return best;
  }

  /** Steps the trial point along each axis in turn, and keeps every step that gains. */
  private double explore(Objective objective, double valueAtTrial, double step) {
    double best = valueAtTrial;
    for (int i = 0; i < axes.length; i++) {
      double origin = trial[i];
      for (int direction = 1; direction >= -1; direction -= 2) {
        trial[i] = axes[i].clamp(origin + direction * axes[i].step(step));
        double value = trial[i] == origin ? best : objective.at(trial);
        if (value > best) {
          best = value;
          break;
        }
        trial[i] = origin;
      }
    }
    return best;
  }

  /** The pattern move: accepts the trial point, and sends the next trial as far again. */
  private void patternMove(double[] point) {
    for (int i = 0; i < axes.length; i++) {
      double accepted = trial[i];
      trial[i] = axes[i].clamp(2 * accepted - point[i]);
      point[i] = accepted;
    }
  }

  /**
   * Whether the trial point is over half a step from the accepted one. When exploring undoes a
   * pattern move, rounding can still show a gain, and without this check the search would never
   * end.
   */
  private boolean movedFrom(double[] point, double step) {
    for (int i = 0; i < axes.length; i++) {
      if (abs(trial[i] - point[i]) > axes[i].step(step) / 2) {
        return true;
      }
    }
    return false;
  }
}
