package org.quenda.results.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.quenda.results.models.Tally;
import org.quenda.results.studies.Run;
import org.quenda.results.studies.Studies;
import org.quenda.results.studies.Study;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.ManagementModels;

/** How far a study's runs lie from its models. */
public final class Residuals {
  private static final int MOST_RUNS = 600;

  private Residuals() {}

  /** For each model, observed less fitted against fitted, on its own scale, in at most 600 runs. */
  public static Map<Equation, List<Point>> of(Studies studies, String name) {
    Study study = studies.get(name);
    ManagementModels models = studies.models(name);
    // A fixed stride would keep step with the grid, and meet only some of its levels.
    IntStream numbers =
        study.total() <= MOST_RUNS
            ? IntStream.rangeClosed(1, study.total())
            : new Random(0).ints(1, study.total() + 1).distinct().limit(MOST_RUNS);
    Map<Equation, List<Point>> residuals = new EnumMap<>(Equation.class);
    Arrays.stream(Equation.values())
        .forEach(equation -> residuals.put(equation, new ArrayList<>()));
    for (Run run : studies.runs(study, numbers.boxed().toList())) {
      Tally.forEachObservation(
          run.land(),
          run.economics(),
          run.simulation(),
          (equation, situation, cut) -> {
            if (models.get(equation).isFitted()) {
              double fitted = models.get(equation).predict(situation);
              Objects.requireNonNull(residuals.get(equation))
                  .add(new Point(fitted, equation.observedAt(cut) - fitted));
            }
          });
    }
    return residuals;
  }
}
