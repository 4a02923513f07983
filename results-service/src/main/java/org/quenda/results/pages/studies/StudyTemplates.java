package org.quenda.results.pages.studies;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.quenda.results.pages.Chart;
import org.quenda.results.studies.Study;
import org.quenda.simulator.Species;

/** The templates of a study's pages, and of its report. */
@CheckedTemplate(basePath = "studies")
final class StudyTemplates {
  private StudyTemplates() {}

  static native TemplateInstance list(
      List<Study> studies, List<Species> species, List<StudyPages.FactorField> factors);

  static native TemplateInstance models(Study study, List<ModelTable> models);

  static native TemplateInstance figures(
      Study study, List<Slider> sliders, List<FigureCharts> figures);

  static native TemplateInstance residuals(Study study, List<Chart> residuals);

  static native TemplateInstance report(
      Study study,
      List<ModelTable> models,
      List<Slider> conditions,
      List<FigureCharts> figures,
      List<Chart> residuals,
      String style,
      List<String> scripts);
}
