package org.quenda.studies.figures;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.ManagementModel;
import org.quenda.studies.Findings;
import org.quenda.studies.models.Observation;

/** How far a study's runs lie from its models. */
public final class Residuals {
  private static final int MOST_RUNS = 600;

  private Residuals() {}

  /**
   * Returns each model's residuals (observed less fitted) against its fitted values, on the model's
   * own scale. A study of over 600 runs is sampled, in the same way every time.
   */
  public static Map<Equation, List<Point>> of(Findings findings) {
    // A fixed stride would keep step with the grid, and meet only some of its levels.
    IntStream numbers =
        findings.total() <= MOST_RUNS
            ? IntStream.rangeClosed(1, findings.total())
            : new Random(0).ints(1, findings.total() + 1).distinct().limit(MOST_RUNS);
    List<Observation> observations =
        findings.runs().find(numbers.boxed().toList()).stream()
            .flatMap(run -> Observation.allIn(run).stream())
            .toList();
    Map<Equation, List<Point>> residuals = new EnumMap<>(Equation.class);
    for (Equation equation : Equation.values()) {
      ManagementModel model = findings.models().get(equation);
      residuals.put(
          equation,
          observations.stream()
              .filter(observation -> model.isFitted() && observation.equation() == equation)
              .map(observation -> residual(model, observation))
              .toList());
    }
    return residuals;
  }

  private static Point residual(ManagementModel model, Observation observation) {
    double fitted = model.predict(observation.situation());
    return new Point(fitted, observation.response() - fitted);
  }
}
