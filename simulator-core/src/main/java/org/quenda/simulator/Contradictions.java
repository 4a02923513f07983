package org.quenda.simulator;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quenda.simulator.internal.Counts;
import org.quenda.simulator.message.Message;

/**
 * Names the figure that looks wrong where a stand's measurements contradict each other (ours). It
 * is the one that, changed alone, leaves the most ordinary stand.
 */
final class Contradictions {
  // Each figure is tried from about a hundredth of its value to a hundredfold, in steps of 5%.
  private static final double STEP = 1.05;
  private static final int STEPS = 95;

  /**
   * A figure is named too if its change leaves no more than this much more oddness than the best.
   */
  private static final double NEARLY_AS_LIKELY = 3;

  private enum Figure {
    AGE,
    HEIGHT,
    TREES,
    BASAL_AREA
  }

  private final StandFigures given;

  private Contradictions(StandFigures given) {
    this.given = given;
  }

  /** Returns what looks wrong, or nothing if the figures fit each other. */
  static Optional<Message> in(MeasuredStand stand) {
    StandFigures figures = StandFigures.of(stand);
    // The height of true seedlings says little about their site, and so contradicts nothing.
    boolean judged =
        !MeasuredStand.isSeedlingAge(stand.age())
            || stand.dominantHeight() >= StandFigures.SAPLING_HEIGHT
            || stand.basalArea() != null;
    return judged && figures.contradictEachOther()
        ? Optional.of(
            Message.of(
                "measurements-disagree",
                "species",
                Message.species(stand.species()),
                "fault",
                new Contradictions(figures).fault()))
        : Optional.empty();
  }

  private Message fault() {
    Map<Figure, Double> oddnessLeft = new EnumMap<>(Figure.class);
    Arrays.stream(Figure.values())
        .filter(figure -> figure != Figure.BASAL_AREA || given.basalArea() != null)
        .forEach(figure -> oddnessLeft.put(figure, leastOddnessByChanging(figure)));
    double least = Collections.min(oddnessLeft.values());
    if (swappingLeavesLessOddnessThan(least)) {
      return Message.of(
          "figures-look-swapped", "first", name(Figure.HEIGHT), "second", name(Figure.BASAL_AREA));
    }
    List<Message> suspects =
        oddnessLeft.entrySet().stream()
            .filter(left -> left.getValue() <= least + NEARLY_AS_LIKELY)
            .sorted(Map.Entry.comparingByValue())
            .map(left -> name(left.getKey()))
            .toList();
    return Message.of("figure-looks-wrong", "figure", Message.anyOf(suspects));
  }

  private boolean swappingLeavesLessOddnessThan(double oddness) {
    Double basalArea = given.basalArea();
    if (basalArea == null || basalArea >= given.species().maxHeight()) {
      return false;
    }
    StandFigures swapped =
        new StandFigures(
            given.species(),
            given.age(),
            /* height= */ basalArea,
            given.trees(),
            /* basalArea= */ given.height());
    return swapped.oddness() < oddness && !swapped.contradictEachOther();
  }

  private double leastOddnessByChanging(Figure figure) {
    return IntStream.rangeClosed(-STEPS, STEPS)
        .mapToObj(step -> times(figure, Math.pow(STEP, step)))
        .filter(tried -> tried.age() >= 1 && tried.age() <= Schedule.MAX_AGE)
        .filter(tried -> tried.height() < tried.species().maxHeight())
        .mapToDouble(StandFigures::oddness)
        .filter(Double::isFinite)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private StandFigures times(Figure figure, double factor) {
    Double basalArea = given.basalArea();
    return new StandFigures(
        given.species(),
        figure == Figure.AGE ? (int) Math.round(factor * given.age()) : given.age(),
        figure == Figure.HEIGHT ? factor * given.height() : given.height(),
        figure == Figure.TREES ? factor * given.trees() : given.trees(),
        figure == Figure.BASAL_AREA && basalArea != null
            ? Double.valueOf(factor * basalArea)
            : basalArea);
  }

  private Message name(Figure figure) {
    return switch (figure) {
      case AGE -> Message.of("figure-age", "age", Counts.years(given.age()));
      case HEIGHT -> Message.of("figure-height", "height", toHundredths(given.height()));
      case TREES -> Message.of("figure-trees", "trees", Figures.toTenths(given.trees()));
      case BASAL_AREA ->
          Message.of(
              "figure-basal-area",
              "basalArea",
              toHundredths(Objects.requireNonNull(given.basalArea())));
    };
  }

  private static double toHundredths(double value) {
    return Math.rint(100 * value) / 100;
  }
}
