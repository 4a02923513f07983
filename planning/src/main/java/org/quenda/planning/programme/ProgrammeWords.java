package org.quenda.planning.programme;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/** The sentences about a programme that the command, the pages and the document share. */
public final class ProgrammeWords {
  private ProgrammeWords() {}

  public static Message name(EstateLimit limit) {
    return switch (limit) {
      case EVEN_VOLUME -> Message.of("estate-limit-even-volume");
      case EVEN_INCOME -> Message.of("estate-limit-even-income");
      case MIN_INCOME -> Message.of("estate-limit-min-income");
      case MAX_SPENDING -> Message.of("estate-limit-max-spending");
      case MAX_FELLED_AREA -> Message.of("estate-limit-max-felled-area");
      case MIN_ENDING_STOCK -> Message.of("estate-limit-min-ending-stock");
      case MIN_CUT_VOLUME -> Message.of("estate-limit-min-cut-volume");
      case MAX_OPENING -> Message.of("estate-limit-max-opening");
    };
  }

  public static Message name(Operation.Kind kind) {
    return switch (kind) {
      case THINNING -> Message.of("operation-thinning");
      case FELLING -> Message.of("operation-felling");
      case PLANTING -> Message.of("operation-planting");
      case CLEANING -> Message.of("operation-cleaning");
      case PRUNING -> Message.of("operation-pruning");
      case COPPICING -> Message.of("operation-coppicing");
    };
  }

  /** Returns a value of a limit with its unit, such as "within ±10% of the mean". */
  public static Message amount(EstateLimit limit, double value) {
    return switch (limit) {
      case EVEN_VOLUME, EVEN_INCOME -> Message.of("estate-limit-within-percent", "value", value);
      case MIN_INCOME, MAX_SPENDING -> Message.of("estate-limit-euros-a-period", "value", value);
      case MAX_FELLED_AREA -> Message.of("estate-limit-hectares-a-period", "value", value);
      case MIN_ENDING_STOCK -> Message.of("estate-limit-percent-of-today", "value", value);
      case MIN_CUT_VOLUME -> Message.of("estate-limit-cubic-metres", "value", value);
      case MAX_OPENING -> Message.of("estate-limit-hectares", "value", value);
    };
  }

  /** Returns what a programme reaches of a limit, rounded to a value that it still meets. */
  public static double rounded(EstateLimit limit, double reached) {
    double steps = limit.stepsInAUnit();
    // Sums of doubles are off in their last digits, which must not cost a whole step.
    double noise = 1e-6;
    return switch (limit) {
      case MIN_INCOME, MIN_ENDING_STOCK, MIN_CUT_VOLUME ->
          Math.floor(reached * steps + noise) / steps;
      default -> Math.ceil(reached * steps - noise) / steps + 0.0;
    };
  }

  /** Says what a limit costs or, if it is not met, how near the programme comes. */
  public static Message outcome(LimitOutcome outcome) {
    Openings openings = outcome.openings();
    if (openings == null) {
      return verdict(outcome);
    }
    List<Message> sentences = new ArrayList<>(List.of(verdict(outcome)));
    sentences.addAll(OpeningWords.reached(openings));
    if (outcome.status() != LimitOutcome.Status.MET && Math.round(outcome.cost()) > 0) {
      sentences.add(Message.of("openings-cost", "cost", Math.round(outcome.cost())));
    }
    if (openings.withoutShape().count() > 0) {
      sentences.add(Message.of("openings-unchecked", "count", openings.withoutShape().count()));
    }
    sentences.add(OpeningWords.rule(openings.years()));
    return Message.sentences(sentences);
  }

  private static Message verdict(LimitOutcome outcome) {
    Message limit = name(outcome.limit());
    Message asked = amount(outcome.limit(), outcome.asked());
    long cost = Math.round(outcome.cost());
    if (outcome.status() == LimitOutcome.Status.MET) {
      return cost == 0
          ? Message.of("estate-limit-met-freely", "limit", limit, "asked", asked)
          : Message.of("estate-limit-met", "limit", limit, "asked", asked, "cost", cost);
    }
    List<Message> sentences = new ArrayList<>();
    sentences.add(
        outcome.status() == LimitOutcome.Status.IMPOSSIBLE
            ? Message.of("estate-limit-impossible", "limit", limit, "asked", asked)
            : Message.of("estate-limit-not-found", "limit", limit, "asked", asked));
    Double reached = outcome.reached();
    if (reached != null) {
      sentences.add(
          Message.of(
              "estate-limit-nearest",
              "reached",
              amount(outcome.limit(), rounded(outcome.limit(), reached))));
    }
    if (!outcome.standsShort().isEmpty()) {
      sentences.add(Message.of("estate-limit-stands-short", "stands", outcome.standsShort()));
    }
    return Message.sentences(sentences);
  }

  /** Says what the programme is worth, and what all its limits cost together. */
  public static Message value(ChoiceReport choice) {
    double value = LikelyRange.roundedEstimate(choice.value());
    long cost = Math.round(choice.cost());
    return cost == 0
        ? Message.of("programme-value-unmoved", "value", value)
        : Message.of(
            "programme-value",
            "value",
            value,
            "cost",
            cost,
            "percent",
            percent(choice.cost(), choice.valueAlone()));
  }

  /** Says how far the programme can be from the best one. */
  public static Message gap(ChoiceReport choice) {
    long gap = Math.round(choice.gap());
    return gap == 0
        ? Message.of("programme-no-gap")
        : Message.of("programme-gap", "gap", gap, "percent", percent(choice.gap(), choice.value()));
  }

  /** Keeps two digits, so that a small share does not read as 0. */
  private static double percent(double part, double whole) {
    return new BigDecimal(100 * part / Math.max(1, Math.abs(whole)))
        .round(new MathContext(2))
        .doubleValue();
  }

  /** Says how wrong the programme's value and its timber income may be. */
  public static Message ranges(Programme programme) {
    LikelyRange value = programme.valueRange().rounded();
    LikelyRange income = programme.timberIncomeRange().rounded();
    return Message.of(
        "programme-ranges",
        "low",
        value.low(),
        "high",
        value.high(),
        "incomeLow",
        income.low(),
        "incomeHigh",
        income.high());
  }
}
