package org.quenda.studies.figures;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.management.Input;

/**
 * One panel of one of the paper's figures.
 *
 * @param number the figure's number in the paper
 * @param x the name of the quantity on the horizontal axis, such as {@code age}
 * @param y the name of the quantity on the vertical axis, such as {@code basalArea}
 * @param by the input that differs between the curves, or null
 * @param thinning the thinning that the panel shows, counted from 1, or null
 * @param conditions the values of the inputs that do not differ between the curves
 */
public record Figure(
    int number,
    String x,
    String y,
    @Nullable Input by,
    @Nullable Integer thinning,
    Conditions conditions,
    List<Curve> curves) {
  /** Where a curve comes from. */
  public enum Source {
    RUN,
    REFITTED,
    PUBLISHED
  }

  /** Whether a curve is of the stand before a thinning or after it, if either. */
  public enum Part {
    WHOLE,
    BEFORE,
    AFTER
  }

  /**
   * One line of a panel.
   *
   * @param level the curve's value of the input {@code by}; in figure 8, the number of its thinning
   */
  public record Curve(Source source, Part part, @Nullable Double level, List<Point> points) {}
}
