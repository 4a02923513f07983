package org.quenda.planning.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.plan.Scenario;
import org.quenda.planning.plan.Scenario.Factor;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * How the value and the next action of a stand or an estate move with each assumption.
 *
 * @param year the calendar year that counts as today
 * @param effects in the order of {@link Scenarios#around}
 */
public record Sensitivity(int year, Survey survey, List<Effect> effects) {
  /**
   * Sums the outcomes of the steps: the first picked stand in each scenario, then the second, and
   * so on. An outcome is empty if the stand has no plan in the scenario.
   */
  public static Sensitivity of(
      int year, Survey survey, List<Scenario> scenarios, IntFunction<Optional<Outcome>> ofStep) {
    int count = scenarios.size();
    return new Sensitivity(
        year,
        survey,
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Effect.of(
                        scenarios.get(i), survey, year, pick -> ofStep.apply(pick * count + i)))
            .toList());
  }

  /** Returns the greatest standard error that sampling gives any scenario's value, in euros. */
  public double samplingError() {
    return effects.stream().mapToDouble(Effect::samplingError).max().orElse(0);
  }

  public List<Effect> effectsOf(Factor factor) {
    return effects.stream().filter(effect -> effect.scenario().factor() == factor).toList();
  }

  /** Returns the least and the greatest value over a factor's scenarios and the present plan. */
  public LikelyRange swingOf(Factor factor) {
    double low = survey.value();
    double high = survey.value();
    for (Effect effect : effectsOf(factor)) {
      double value = Objects.requireNonNullElse(effect.value(), survey.value());
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return new LikelyRange(low, high);
  }

  /** Returns the factor that moves the value most; null if none moves it by a euro. */
  public @Nullable Factor decidingFactor() {
    return Arrays.stream(Factor.values())
        .filter(factor -> widthOf(swingOf(factor)) >= 1)
        .max(Comparator.comparingDouble(factor -> widthOf(swingOf(factor))))
        .orElse(null);
  }

  /**
   * Says which assumption decides most, and sets the errors of measurement and growth beside it.
   */
  public Message aboutValue() {
    Factor factor = decidingFactor();
    if (factor == null) {
      return Message.of("sensitivity-value-fixed");
    }
    LikelyRange swing = swingOf(factor).rounded();
    LikelyRange range = survey.range().rounded();
    Message decides =
        Message.of(
            "sensitivity-decides",
            "factor",
            nameOf(factor),
            "low",
            swing.low(),
            "high",
            swing.high());
    if (widthOf(range) < 1) {
      return decides;
    }
    return Message.sentences(
        List.of(
            decides,
            widthOf(survey.range()) > widthOf(swingOf(factor))
                ? Message.of("sensitivity-errors-more", "low", range.low(), "high", range.high())
                : Message.of("sensitivity-errors-less", "low", range.low(), "high", range.high())));
  }

  /** Says which assumptions would change the next action. */
  public Message aboutAction() {
    List<Effect> changing = effects.stream().filter(effect -> !effect.moves().isEmpty()).toList();
    if (changing.isEmpty()) {
      if (effects.stream().anyMatch(effect -> !effect.unplanned().isEmpty())) {
        return Message.of("sensitivity-action-holds-where-planned");
      }
      return survey.isSample()
          ? Message.of("sensitivity-action-holds-in-sample")
          : Message.of("sensitivity-action-holds");
    }
    if (survey.stands() == 1) {
      List<Message> sentences = new ArrayList<>();
      sentences.add(
          Message.of(
              "sensitivity-action-now", "action", changing.get(0).moves().get(0).now().describe()));
      changing.stream()
          .filter(effect -> changing.stream().noneMatch(other -> isMilder(other, effect)))
          .map(
              effect ->
                  Message.of(
                      "sensitivity-action-then",
                      "scenario",
                      effect.scenario().describe(),
                      "action",
                      effect.moves().get(0).then().describe()))
          .forEach(sentences::add);
      return Message.sentences(sentences);
    }
    Effect most = Collections.max(changing, Comparator.comparingInt(Effect::standsChanging));
    return survey.isSample()
        ? Message.of(
            "sensitivity-actions-change-in-sample",
            "scenario",
            most.scenario().describe(),
            "stands",
            LikelyRange.roundedEstimate(most.standsChanging()),
            "all",
            survey.counted())
        : Message.of(
            "sensitivity-actions-change",
            "scenario",
            most.scenario().describe(),
            "stands",
            most.standsChanging(),
            "all",
            survey.counted());
  }

  /** Names a factor within a sentence. */
  private static Message nameOf(Factor factor) {
    return switch (factor) {
      case PRICES -> Message.of("factor-prices");
      case RATE -> Message.of("factor-rate");
      case LAND_VALUE -> Message.of("factor-land-value");
      case FIRE -> Message.of("factor-fire");
    };
  }

  /**
   * Whether one scenario is a smaller step than another in the same direction. A fire risk is a
   * level, not a step, so a lower one stands for a higher only if it gives the same action.
   */
  private static boolean isMilder(Effect one, Effect other) {
    double step = one.scenario().amount();
    double otherStep = other.scenario().amount();
    if (one.scenario().factor() != other.scenario().factor()) {
      return false;
    }
    return one.scenario().factor() == Factor.FIRE
        ? step < otherStep && one.moves().get(0).then().hasSameActionAs(other.moves().get(0).then())
        : step * otherStep > 0 && Math.abs(step) < Math.abs(otherStep);
  }

  private static double widthOf(LikelyRange range) {
    return range.high() - range.low();
  }
}
