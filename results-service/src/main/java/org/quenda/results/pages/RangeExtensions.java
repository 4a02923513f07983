package org.quenda.results.pages;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import org.quenda.simulator.ranges.LikelyRange;

/** Lets a template show an estimated sum, and its range, to the digits that mean something. */
@TemplateExtension
final class RangeExtensions {
  private RangeExtensions() {}

  /** Rounds an estimate to three digits. It is not for a sum that a person entered or agreed. */
  static String rough(Number estimate, @TemplateAttribute Object words) {
    return ((Words) words).rough(estimate.doubleValue());
  }

  /** Does the same, with a plus sign if the estimate is above 0. */
  static String roughSigned(Number estimate, @TemplateAttribute Object words) {
    return NumberExtensions.signed(LikelyRange.roundedEstimate(estimate.doubleValue()), words);
  }

  /** Writes a range's two ends, rounded. */
  static String ends(LikelyRange range, @TemplateAttribute Object words) {
    return ((Words) words).ends(range);
  }

  /** Whether a range's ends differ once they are rounded. Those of a certain sum do not. */
  static boolean hasWidth(LikelyRange range) {
    LikelyRange shown = range.rounded();
    return shown.low() < shown.high();
  }

  /** Whether a gain or a loss is shown as other than 0, and yet is small beside a value's range. */
  static boolean castsDoubtOn(LikelyRange range, Number gain) {
    return Math.abs(gain.doubleValue()) >= 0.5 && range.dwarfs(gain.doubleValue());
  }
}
