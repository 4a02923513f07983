package org.quenda.simulator.management;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Species;

/** The four management models of one study, which hold only for its species. */
public record ManagementModels(Map<Equation, ManagementModel> byEquation, Species species) {
  /** The models published in the paper, to the digits that it prints. */
  public static final ManagementModels PUBLISHED = of(ManagementModels::published);

  public ManagementModels(Map<Equation, ManagementModel> byEquation) {
    this(byEquation, Species.DEFAULT);
  }

  public ManagementModels forSpecies(Species other) {
    return new ManagementModels(byEquation, other);
  }

  /** The published models, if they are for the same species as these. */
  public Optional<ManagementModels> publishedPeer() {
    return Optional.of(PUBLISHED).filter(published -> published.species.equals(species));
  }

  public static ManagementModels of(Function<Equation, ManagementModel> model) {
    Map<Equation, ManagementModel> models = new EnumMap<>(Equation.class);
    for (Equation equation : Equation.values()) {
      models.put(equation, model.apply(equation));
    }
    return new ManagementModels(Collections.unmodifiableMap(models));
  }

  public ManagementModel get(Equation equation) {
    return Objects.requireNonNull(byEquation.get(equation));
  }

  private static ManagementModel published(Equation equation) {
    return switch (equation) {
      case ROTATION ->
          printed(equation, 0.952, 0.064, 4.391, -0.394, 0.195, -0.101, -0.009, 5.38e-5, -0.001);
      case BASAL_AREA_BEFORE ->
          printed(
              equation, 0.866, 0.357, -7.901, 0.083, 3.110, -0.002, 0.006, -2.98e-5, 2.337, 1.548,
              0.776);
      case BASAL_AREA_AFTER ->
          printed(
              equation, 0.897, 4.570, -20.719, 0.132, 3.717, 0.830, -0.025, 0.039, -2.81e-4, 4.162,
              3.039, 1.562);
      case DIAMETER_RATIO -> printed(equation, null, null, 0.124, -0.025);
    };
  }

  private static ManagementModel printed(
      Equation equation,
      @Nullable Double r2,
      @Nullable Double standardError,
      double... coefficients) {
    Map<Input, Range> ranges = new EnumMap<>(Input.class);
    ranges.put(Input.SITE_INDEX, new Range(6, 24));
    ranges.put(Input.PLANTING_DENSITY, new Range(1000, 2500));
    ranges.put(Input.RATE, new Range(0.5, 5));
    ranges.put(Input.PRICE_I, new Range(65, 120));
    ranges.put(Input.PRICE_II, new Range(35, 65));
    ranges.put(Input.PRICE_III, new Range(12, 24));
    if (equation != Equation.ROTATION) {
      ranges.put(Input.THINNING_NUMBER, new Range(1, 4));
    }
    return new ManagementModel(
        equation,
        equation == Equation.ROTATION ? 2160 : 4 * 2160,
        r2,
        standardError,
        Arrays.stream(coefficients)
            .mapToObj(b -> new ManagementModel.Estimate(b, null, null, null, null))
            .toList(),
        Collections.unmodifiableMap(ranges));
  }
}
