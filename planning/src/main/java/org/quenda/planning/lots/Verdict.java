package org.quenda.planning.lots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quenda.planning.plan.Scenario;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * The answer to an offer for a lot. Sums are in euros.
 *
 * @param close whether the offer lies within the range of the least offer, and was compared with
 *     the least offer itself because measuring would not settle it
 * @param offerSum what the buyer pays, or at a price by weight is expected to
 * @param offerWorth that sum with any later payment discounted, and less any carbon payback
 * @param toMeasure the stands to measure first; empty for any other advice
 * @param changedBy those of {@link Scenario#USUAL} in which the advice is another
 */
public record Verdict(
    Advice advice,
    boolean close,
    double offerSum,
    double offerWorth,
    List<String> toMeasure,
    List<Change> changedBy) {
  /** What the owner should do. */
  public enum Advice {
    ACCEPT,
    REFUSE,
    MEASURE_FIRST;

    public Message describe() {
      return switch (this) {
        case ACCEPT -> Message.of("verdict-accept");
        case REFUSE -> Message.of("verdict-refuse");
        case MEASURE_FIRST -> Message.of("verdict-measure-first");
      };
    }
  }

  /** The advice and the least offer under another assumption. */
  public record Change(Scenario scenario, Advice advice, double leastOffer) {
    public Message describe() {
      return Message.of(
          "verdict-change",
          "scenario",
          scenario.describe(),
          "advice",
          advice.describe(),
          "least",
          LikelyRange.roundedEstimate(leastOffer));
    }
  }

  public static Verdict of(Appraisal lot, Offer offer) {
    double worth = worthOf(offer, lot, lot.ratePercent());
    Advice advice = advise(lot, offer, worth, AppraisedCut::leastOffer);
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < Scenario.USUAL.size(); i++) {
      int index = i;
      Scenario scenario = Scenario.USUAL.get(i);
      ToDoubleFunction<AppraisedCut> least = cut -> cut.leastInScenarios().get(index);
      Advice then =
          advise(lot, offer, worthOf(offer, lot, scenario.rateFrom(lot.ratePercent())), least);
      if (then != advice) {
        changes.add(new Change(scenario, then, lot.cuts().stream().mapToDouble(least).sum()));
      }
    }
    boolean measure = advice == Advice.MEASURE_FIRST;
    return new Verdict(
        advice,
        !measure && lot.range().holds(worth),
        offer.sumFor(lot.cuts()),
        worth,
        lot.cuts().stream()
            .filter(cut -> measure && !cut.recentlyMeasured())
            .map(AppraisedCut::stand)
            .toList(),
        List.copyOf(changes));
  }

  /** Says why the advice is what it is. */
  public Message reason() {
    return switch (advice) {
      case ACCEPT -> close ? Message.of("verdict-just-above") : Message.of("verdict-above-range");
      case REFUSE -> close ? Message.of("verdict-just-below") : Message.of("verdict-below-range");
      case MEASURE_FIRST -> Message.of("verdict-within-range", "stands", Message.allOf(toMeasure));
    };
  }

  /**
   * Returns a sentence for each assumption that would change the advice, or one that none would.
   */
  public List<Message> changeTexts() {
    return changedBy.isEmpty()
        ? List.of(Message.of("verdict-holds"))
        : changedBy.stream().map(Change::describe).toList();
  }

  /**
   * Only a stand that measuring could tell more about counts with its range. A price by weight
   * follows the timber that is really there, so then none does.
   */
  private static Advice advise(
      Appraisal lot, Offer offer, double worth, ToDoubleFunction<AppraisedCut> leastOffer) {
    double low = 0;
    double high = 0;
    for (AppraisedCut cut : lot.cuts()) {
      double least = leastOffer.applyAsDouble(cut);
      LikelyRange range =
          offer.isByWeight() || cut.recentlyMeasured()
              ? LikelyRange.exactly(least)
              : cut.uncertainty().around(least, 0);
      low += range.low();
      high += range.high();
    }
    if (worth >= high) {
      return Advice.ACCEPT;
    }
    return worth < low ? Advice.REFUSE : Advice.MEASURE_FIRST;
  }

  private static double worthOf(Offer offer, Appraisal lot, double ratePercent) {
    return offer.sumFor(lot.cuts()) * offer.discountAt(ratePercent) - lot.carbonPayback();
  }
}
