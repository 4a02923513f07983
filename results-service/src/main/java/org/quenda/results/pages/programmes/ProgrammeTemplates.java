package org.quenda.results.pages.programmes;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.programme.FollowUp;
import org.quenda.results.pages.estates.Paging;
import org.quenda.results.programmes.ProgrammeState;

/** The templates of an estate's programme. The build checks their expressions. */
@CheckedTemplate(basePath = "programmes", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class ProgrammeTemplates {
  private ProgrammeTemplates() {}

  /** The view is of the newest draft, and null if there is none. */
  static native TemplateInstance programme(
      EstateSummary estate, StateView state, @Nullable DraftView view, OptionsForm form);

  /** Shows a draft, as an approved version if one is given. */
  static native TemplateInstance draft(
      EstateSummary estate,
      StateView state,
      DraftView view,
      ProgrammeState.@Nullable Approved version,
      LocalDate today);

  static native TemplateInstance moved(
      EstateSummary estate, StateView state, int number, List<MovedStand> moved, Paging paging);

  static native TemplateInstance works(
      EstateSummary estate, StateView state, int number, WorksOfYear works);

  static native TemplateInstance history(EstateSummary estate, StateView state);

  static native TemplateInstance compare(
      EstateSummary estate, StateView state, DraftComparison comparison);

  static native TemplateInstance followUp(
      EstateSummary estate, StateView state, @Nullable FollowUp followUp);
}
