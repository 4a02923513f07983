package org.quenda.optimizer.direct;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class HookeJeevesTest {
  @Test
  void itFollowsRosenbrocksValley() {
    assertThat(minimum(x -> 100 * pow(x[1] - x[0] * x[0], 2) + pow(1 - x[0], 2), -1.2, 1))
        .containsExactly(new double[] {1, 1}, within(1e-4));
  }

  @Test
  void itSolvesBealesFunction() {
    Objective beale =
        x ->
            pow(1.5 - x[0] + x[0] * x[1], 2)
                + pow(2.25 - x[0] + x[0] * pow(x[1], 2), 2)
                + pow(2.625 - x[0] + x[0] * pow(x[1], 3), 2);
    assertThat(minimum(beale, 1, 1)).containsExactly(new double[] {3, 0.5}, within(1e-4));
  }

  @Test
  void itSolvesPowellsSingularFunction() {
    Objective powell =
        x ->
            pow(x[0] + 10 * x[1], 2)
                + 5 * pow(x[2] - x[3], 2)
                + pow(x[1] - 2 * x[2], 4)
                + 10 * pow(x[0] - x[3], 4);
    assertThat(minimum(powell, 3, -1, 0, 1)).containsExactly(new double[4], within(1e-2));
  }

  @Test
  void itStopsAtABound() {
    assertThat(minimum(x -> x[0] + pow(x[1] - 2, 2), 0, 50))
        .containsExactly(new double[] {-10, 2}, within(1e-6));
  }

  @Test
  void itNeverEntersAnInfeasibleRegion() {
    assertThat(minimum(x -> x[0] > 3 ? Double.POSITIVE_INFINITY : -x[0], 0.1)[0])
        .isBetween(2.999999, 3.0);
  }

  @Test
  void patternMovesCrossALongWayInFewTrials() {
    AtomicInteger trials = new AtomicInteger();
    double[] point = {0};
    new HookeJeeves(List.of(new Axis(0, 1e6, 1)), 1)
        .maximize(x -> trials.incrementAndGet() > 0 ? -abs(x[0] - 10_000) : 0, point);
    assertThat(point).containsExactly(10_000);
    assertThat(trials.get()).isLessThan(1000);
  }

  private static double[] minimum(Objective function, double... start) {
    double value =
        new HookeJeeves(Collections.nCopies(start.length, new Axis(-10, 10, 0.5)), 1e-9)
            .maximize(x -> -function.at(x), start);
    assertThat(value).isEqualTo(-function.at(start));
    return start;
  }
}
