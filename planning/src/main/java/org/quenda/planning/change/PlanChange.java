package org.quenda.planning.change;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quenda.messages.DateMessage;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.market.Quote;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.planning.plan.WhatIf;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.message.Message;

/**
 * An entry in the history of a stand's advice. A plan that is only revalued adds none.
 *
 * @param text how the advice changed, with the gain and the causes
 * @param gain of the new schedule over the old one on the new terms, in €/ha; null where the old
 *     one can no longer be followed, or either has no felling
 * @param before null if the stand could not be planned then, as {@code after} is if it cannot now
 * @param prices on which the new plan rests
 * @param earlierPrices at which the old plan was last searched for, and from which the causes count
 * @param areaHa the stand's area; like the earlier prices, null in an entry of an earlier release
 * @param causes the one that turned the advice, and then the others by what they did for it; empty
 *     in an entry of an earlier release
 */
public record PlanChange(
    String id,
    String estate,
    String stand,
    Instant at,
    Message text,
    @Nullable Double gain,
    @Nullable Advice before,
    @Nullable Advice after,
    Quote prices,
    @Nullable Quote earlierPrices,
    @Nullable Double areaHa,
    List<Reason> causes) {

  /**
   * A plan in brief.
   *
   * @param value in €/ha
   * @param nextAction in English, as other systems are told it
   */
  public record Advice(
      int asOf, double value, String nextAction, List<Integer> cutYears, Schedule schedule) {
    static Advice of(Plan plan) {
      return new Advice(
          plan.year(),
          plan.value(),
          NextAction.of(plan).text().english(),
          plan.cutYears(),
          plan.schedule());
    }
  }

  /**
   * Returns how a new outcome changes a stand's advice. It is empty if the advice is the same, or
   * the first.
   */
  public static Optional<PlanChange> between(
      String estate, TrackedStand stand, PlanOutcome now, Instant at) {
    PlanOutcome before = stand.outcome();
    Plan was = stand.lastPlan().orElse(null);
    Plan is = now.plan(false).orElse(null);
    List<Message> moves = ScheduleMoves.between(was, is);
    if (before == null || moves.isEmpty()) {
      return Optional.empty();
    }
    Message allMoves =
        moves.stream()
            .reduce((first, next) -> Message.of("change-moves", "first", first, "next", next))
            .orElseThrow();
    ChangeCauses found =
        ChangeCauses.between(before, now, stand.isEditedSincePlanned() ? stand.cause() : null);
    Message causes = withDateOfEarlierPrices(found, before.prices(), now.prices());
    Double gain = was != null && is != null ? gain(was, is) : null;
    Message text =
        gain == null
            ? Message.of("plan-change", "moves", allMoves, "causes", causes)
            : Message.of(
                "plan-change-with-gain",
                "moves",
                allMoves,
                "sign",
                gain < -0.5 ? "-" : "+",
                "euros",
                Math.round(Math.abs(gain)),
                "causes",
                causes);
    return Optional.of(
        new PlanChange(
            UUID.randomUUID().toString(),
            estate,
            stand.id(),
            at,
            text,
            gain,
            was == null ? null : Advice.of(was),
            is == null ? null : Advice.of(is),
            now.prices(),
            before.prices(),
            now.known().hectares(),
            found.all()));
  }

  /** Returns the kind of cause that turned the advice; null in an entry of an earlier release. */
  public @Nullable Cause firstCause() {
    return causes.isEmpty() ? null : causes.get(0).cause();
  }

  /** Whether the old plan is known to have been searched for at other prices than the new one. */
  public boolean hasNewPrices() {
    return earlierPrices != null && !earlierPrices.equals(prices);
  }

  /** Returns the gain for the whole stand, in euros; null if it or the area is not known. */
  public @Nullable Double gainOfStand() {
    return gain == null || areaHa == null ? null : gain * areaHa;
  }

  /**
   * Returns the text for a reader who is shown the gain and the {@link #causes} apart. An entry
   * that lists no causes keeps them in its text, and one that was stored in English stays whole.
   */
  public Message textWithoutGain() {
    Object worded = text.args().get("causes");
    if (!(text.args().get("moves") instanceof Message moves) || worded == null) {
      return text;
    }
    return causes.isEmpty()
        ? Message.of("plan-change-in-two-sentences", "moves", moves, "causes", worded)
        : moves;
  }

  /** A plan may have been kept through many prices, so a price's move says where it starts. */
  private static Message withDateOfEarlierPrices(ChangeCauses causes, Quote was, Quote is) {
    LocalDate date = was.date();
    boolean namesPrice =
        causes.main().stream()
            .map(Reason::cause)
            .anyMatch(cause -> cause == Cause.LONG_RUN_PRICE || cause == Cause.SPOT_PRICE);
    return namesPrice && date != null && !date.equals(is.date())
        ? Message.of("causes-since", "causes", causes.text(), "date", DateMessage.of(date))
        : causes.text();
  }

  /** Returns null if the old schedule can no longer be followed. */
  private static @Nullable Double gain(Plan was, Plan is) {
    // Without its felling a schedule's value leaves out the standing trees, and so compares
    // nothing.
    if (!was.isForSameKindAs(is.stand())
        || (!is.isByTable() && !was.stand().species().equals(is.stand().species()))
        || !was.schedule().hasFelling()
        || !is.schedule().hasFelling()) {
      return null;
    }
    if (was.staysBare()) {
      return is.request().economics().mustReplant() ? null : is.value();
    }
    try {
      Economics economics = is.economics();
      Simulation old = Simulator.simulate(is.stand(), economics, was.scheduleAheadOf(is.stand()));
      return isAllowedBeside(old, is) ? is.value() - is.withAgreedSum(old).value() : null;
    } catch (InvalidInputException oldCutIsInThePast) {
      return null;
    }
  }

  /**
   * Whether a schedule keeps a plan's fixed cuts, and breaks no limit but those that the plan does.
   */
  private static boolean isAllowedBeside(Simulation other, Plan plan) {
    Limits limits = plan.limits();
    return plan.canStillFollow(other.schedule())
        && (!plan.isByTable() || WhatIf.of(plan, other).brokenLimits().isEmpty())
        && limits
            .breaches(plan.stand(), plan.simulation())
            .containsAll(limits.breaches(plan.stand(), other));
  }
}
