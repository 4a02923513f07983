package org.quenda.planning.lots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * A lot, valued at one moment's prices. Any offer can be judged against it with no search.
 *
 * @param ratePercent at which a later payment is discounted
 */
public record Appraisal(int year, double ratePercent, List<AppraisedCut> cuts) {
  public double leastOffer() {
    return sum(AppraisedCut::leastOffer);
  }

  /** The range of the least offer, with all the stands at their low, or all at their high. */
  public LikelyRange range() {
    return new LikelyRange(sum(cut -> cut.range().low()), sum(cut -> cut.range().high()));
  }

  public double atMarketPrices() {
    return sum(AppraisedCut::atMarketPrices);
  }

  public double carbonPayback() {
    return sum(AppraisedCut::carbonPayback);
  }

  public double hectares() {
    return sum(cut -> cut.timber().hectares());
  }

  public double cubicMetres() {
    return sum(cut -> cut.timber().volume().total());
  }

  public double tonnes() {
    return sum(cut -> cut.timber().tonnes().total());
  }

  /** Names the stands whose ranges are untested; null if there is none. */
  public @Nullable Message untestedRanges() {
    List<String> stands =
        cuts.stream().filter(cut -> !cut.rangeTested()).map(AppraisedCut::stand).toList();
    return stands.isEmpty()
        ? null
        : Message.of("lot-range-untested", "stands", Message.allOf(stands));
  }

  /** Returns every warning, each with its stand's name. */
  public List<Message> warnings() {
    return cuts.stream()
        .flatMap(cut -> cut.warnings().stream().map(text -> LotCut.about(cut.stand(), text)))
        .toList();
  }

  /**
   * Returns each cut's share of what an offer is worth today, in euros and cents. At a price by
   * weight, a cut gets what its own timber is expected to bring. A lump sum is shared as the cuts
   * would net at market prices, or by area if none would net anything.
   */
  public List<Double> sharesOf(Offer offer) {
    ToDoubleFunction<AppraisedCut> byWorth =
        cut ->
            offer.isByWeight()
                ? offer.weighed(cut.timber())
                : Math.max(0, cut.atMarketPrices() + cut.carbonPayback());
    ToDoubleFunction<AppraisedCut> weight =
        sum(byWorth) > 0 ? byWorth : cut -> cut.timber().hectares();
    double cents = 100 * offer.sumFor(cuts) * offer.discountAt(ratePercent);
    double whole = sum(weight);
    // Rounding the running total makes the shares add up to the cent.
    List<Double> shares = new ArrayList<>();
    double weighed = 0;
    long given = 0;
    for (AppraisedCut cut : cuts) {
      weighed += weight.applyAsDouble(cut);
      long upToHere = Math.round(cents * (weighed / whole));
      shares.add((upToHere - given) / 100.0);
      given = upToHere;
    }
    return shares;
  }

  private double sum(ToDoubleFunction<AppraisedCut> figure) {
    double sum = 0;
    for (AppraisedCut cut : cuts) {
      sum += figure.applyAsDouble(cut);
    }
    return sum;
  }
}
