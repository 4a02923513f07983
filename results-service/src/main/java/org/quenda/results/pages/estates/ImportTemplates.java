package org.quenda.results.pages.estates;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.results.estates.Preview;
import org.quenda.results.estates.StandImports;
import org.quenda.sheets.stands.BadRow;
import org.quenda.simulator.message.Message;

/** The templates with which a stands file is imported. The build checks their expressions. */
@CheckedTemplate(basePath = "estates", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class ImportTemplates {
  private ImportTemplates() {}

  static native TemplateInstance preview(
      Preview preview, List<ColumnChoice> columns, TermsChoice terms);

  static native TemplateInstance imported(
      String estate, List<BadRow> rows, @Nullable Message felledNote);

  /** Asks whether the measurements of a file came before or after cuts of the same year. */
  static native TemplateInstance askOrders(List<StandImports.SameYearCut> cuts);
}
