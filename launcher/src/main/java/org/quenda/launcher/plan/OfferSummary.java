package org.quenda.launcher.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.lots.Appraisal;
import org.quenda.planning.lots.AppraisedCut;
import org.quenda.planning.lots.LotTimber;
import org.quenda.planning.lots.Offer;
import org.quenda.planning.lots.Verdict;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/** Words a lot's appraisal and its verdict, a line each. */
final class OfferSummary {
  private OfferSummary() {}

  static List<Message> lines(Appraisal lot, @Nullable Offer offer) {
    List<Message> lines = new ArrayList<>();
    Verdict verdict = offer == null ? null : Verdict.of(lot, offer);
    if (verdict != null) {
      lines.add(
          Message.of(
              "offer-verdict", "advice", verdict.advice().describe(), "reason", verdict.reason()));
      lines.add(
          Message.of(
              "offer-worth",
              "sum",
              Math.round(verdict.offerSum()),
              "worth",
              Math.round(verdict.offerWorth())));
    }
    LikelyRange range = lot.range().rounded();
    lines.add(
        Message.of(
            "offer-least",
            "least",
            rounded(lot.leastOffer()),
            "low",
            range.low(),
            "high",
            range.high(),
            "market",
            rounded(lot.atMarketPrices())));
    if (verdict != null) {
      lines.addAll(verdict.changeTexts());
    }
    for (AppraisedCut cut : lot.cuts()) {
      LotTimber timber = cut.timber();
      lines.add(
          Message.of(
              "offer-cut",
              "stand",
              cut.stand(),
              "cut",
              cut.cut().in(lot.year()).describe(),
              "area",
              timber.hectares(),
              "volume",
              rounded(timber.volume().total()),
              "tonnes",
              rounded(timber.tonnes().total()),
              "source",
              timber.source(),
              "least",
              rounded(cut.leastOffer())));
    }
    lines.addAll(lot.warnings());
    if (lot.untestedRanges() != null) {
      lines.add(lot.untestedRanges());
    }
    double volatility = lot.cuts().get(0).volatilityPercent();
    lines.add(
        volatility > 0
            ? Message.of("offer-volatility", "percent", volatility)
            : Message.of("offer-no-volatility"));
    return lines;
  }

  private static double rounded(double figure) {
    return LikelyRange.roundedEstimate(figure);
  }
}
