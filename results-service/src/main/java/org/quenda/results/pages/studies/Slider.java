package org.quenda.results.pages.studies;

import java.util.List;
import org.quenda.simulator.management.Input;
import org.quenda.simulator.management.Range;
import org.quenda.studies.figures.Conditions;
import org.quenda.studies.figures.PaperFigures;

/** One condition of the figures, which a reader can move over the range that the study covers. */
public record Slider(String name, Range range, double step, double value) {
  static List<Slider> of(PaperFigures figures) {
    return Conditions.INPUTS.stream()
        .map(
            input ->
                new Slider(
                    input.id(), figures.range(input), step(input), figures.conditions().get(input)))
        .toList();
  }

  private static double step(Input input) {
    return switch (input) {
      case PLANTING_DENSITY -> 50;
      case RATE -> 0.1;
      default -> 1;
    };
  }
}
