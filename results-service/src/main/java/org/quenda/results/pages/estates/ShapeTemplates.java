package org.quenda.results.pages.estates;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.imports.PastImport;
import org.quenda.results.estates.ShapeImports;

/** The templates with which an estate's stands get shapes. The build checks their expressions. */
@CheckedTemplate(basePath = "shapes", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class ShapeTemplates {
  private ShapeTemplates() {}

  static native TemplateInstance page(
      String estate,
      EstateSummary summary,
      ShapeImports.Coverage coverage,
      List<PastImport> imports);

  /**
   * Shows what a layer would do.
   *
   * @param onImportForm whether the file was chosen as one of stands, and could still be read so
   */
  static native TemplateInstance preview(
      String estate, ShapeImports.Joined joined, boolean onImportForm);

  static native TemplateInstance joined(
      String estate, ShapeImports.Joined joined, List<PastImport> imports);
}
