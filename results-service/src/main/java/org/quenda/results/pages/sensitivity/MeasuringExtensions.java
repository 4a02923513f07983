package org.quenda.results.pages.sensitivity;

import io.quarkus.qute.TemplateExtension;
import org.quenda.planning.sensitivity.CutsToMeasure;
import org.quenda.simulator.ranges.LikelyRange;

/** The rounded figures of a stand that is worth measuring. */
@TemplateExtension
final class MeasuringExtensions {
  private MeasuringExtensions() {}

  static double roundedRevenue(CutsToMeasure.Entry entry) {
    return LikelyRange.roundedEstimate(entry.revenue());
  }

  static double roundedNarrowing(CutsToMeasure.Entry entry) {
    return LikelyRange.roundedEstimate(entry.narrowing());
  }
}
