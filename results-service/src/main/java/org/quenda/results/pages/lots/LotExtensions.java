package org.quenda.results.pages.lots;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.lots.Appraisal;
import org.quenda.planning.lots.AppraisedCut;
import org.quenda.results.pages.Words;
import org.quenda.simulator.ranges.LikelyRange;

/** Lets the lots' templates round their figures. */
@TemplateExtension
final class LotExtensions {
  private LotExtensions() {}

  /** Writes an estimate to the digits that mean something. */
  static String lotFigure(Number value, @TemplateAttribute Object words) {
    return ((Words) words).whole(LikelyRange.roundedEstimate(value.doubleValue()));
  }

  /** Writes a range of euros, as in "41,000 to 61,000 €". */
  static String lotRange(LikelyRange range, @TemplateAttribute Object words) {
    Words say = (Words) words;
    return say.say(
        "lot_range", say.whole(range.rounded().low()), say.whole(range.rounded().high()));
  }

  static double perHectare(AppraisedCut cut, double euros) {
    return euros / cut.timber().hectares();
  }

  /** Returns the price a tonne that would just meet the least offer; null with no logs. */
  static @Nullable Double leastPerTonne(Appraisal lot) {
    return lot.tonnes() > 0 ? (lot.leastOffer() + lot.carbonPayback()) / lot.tonnes() : null;
  }
}
