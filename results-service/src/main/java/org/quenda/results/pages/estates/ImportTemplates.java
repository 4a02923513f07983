package org.quenda.results.pages.estates;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.imports.PastImport;
import org.quenda.planning.imports.RowOutcome;
import org.quenda.planning.imports.UndoneImport;
import org.quenda.sheets.imports.ImportPreview;
import org.quenda.sheets.imports.StandImport;

/** The templates with which a stands file is imported. The build checks their expressions. */
@CheckedTemplate(basePath = "estates", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class ImportTemplates {
  private ImportTemplates() {}

  static native TemplateInstance add(
      String estate, EstateSummary summary, List<PastImport> imports);

  static native TemplateInstance preview(
      ImportPreview preview, List<ColumnChoice> columns, TermsChoice terms);

  /** Asks whether the measurements of a file came before or after cuts of the same year. */
  static native TemplateInstance askOrders(List<RowOutcome> rows);

  static native TemplateInstance imported(
      String estate, StandImport effect, List<PastImport> imports);

  static native TemplateInstance importUndone(
      String estate, UndoneImport undone, List<PastImport> imports);
}
