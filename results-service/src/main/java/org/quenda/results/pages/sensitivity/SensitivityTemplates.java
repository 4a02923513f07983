package org.quenda.results.pages.sensitivity;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.results.sensitivity.SensitivityState;
import org.quenda.results.sensitivity.WorthMeasuring;

/** The templates of these pages. */
@CheckedTemplate(basePath = "sensitivity", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class SensitivityTemplates {
  private SensitivityTemplates() {}

  /**
   * Shows the analysis of a stand, or of the estate if the stand's id is null.
   *
   * @param state null until one has been asked for
   * @param view null until it has finished
   * @param toAskFor whether there is none, or it is out of date
   */
  static native TemplateInstance analysis(
      EstateSummary estate,
      @Nullable String standId,
      @Nullable SensitivityState state,
      @Nullable SensitivityView view,
      boolean toAskFor);

  static native TemplateInstance worthMeasuring(
      EstateSummary estate, WorthMeasuring.Listing listing, boolean running);
}
