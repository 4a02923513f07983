package org.quenda.studies.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.ManagementModels;
import org.quenda.studies.models.Tally;

class TraceTest {
  @Test
  void aStudyGainsTwentyFourPointsOfWhichTheLastIsItsEnd() {
    assertThat(
            IntStream.rangeClosed(1, 2160).filter(done -> Trace.gainsPoint(done - 1, done, 2160)))
        .hasSize(24)
        .startsWith(90)
        .endsWith(2160);
  }

  @Test
  void aCoefficientIsTracedOnlyWhereItWasDetermined() {
    Trace trace =
        new Trace(new TreeMap<>()).with(2, new Tally().fit()).with(50, ManagementModels.PUBLISHED);
    assertThat(trace.coefficient(Equation.ROTATION, 0)).containsExactly(new Point(50, 4.391));
  }
}
