package org.quenda.results.pages.estates;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.EstateSettings;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.estate.Job;
import org.quenda.planning.stand.BulkChange;
import org.quenda.planning.stand.DatedCut;
import org.quenda.results.estates.PlanHistory;
import org.quenda.results.estates.Plans;
import org.quenda.results.optimizations.Optimization;
import org.quenda.results.pages.maps.EstateMap;
import org.quenda.results.pages.regimes.LimitField;
import org.quenda.results.pages.regimes.LimitTable;
import org.quenda.results.pages.regimes.RegimeChoice;
import org.quenda.simulator.message.Message;

/** The templates of estates and their stands. The build checks their expressions. */
@CheckedTemplate(basePath = "estates", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class EstateTemplates {
  private EstateTemplates() {}

  static native TemplateInstance start(List<EstateSummary> estates, List<RegimeChoice> regimes);

  static native TemplateInstance newStand(TermsChoice terms, boolean bare, int year);

  static native TemplateInstance estate(
      OverviewView view,
      EstateSummary estate,
      StandTable table,
      @Nullable EstateMap map,
      PlanWords say,
      LocalDate today);

  static native TemplateInstance work(
      EstateSummary estate, List<Job> jobs, Paging paging, PlanWords say);

  static native TemplateInstance changes(
      EstateSummary estate,
      PlanHistory.Page found,
      boolean oneGroup,
      boolean firstPage,
      PlanWords say);

  static native TemplateInstance settings(
      EstateSummary estate,
      EstateSettings settings,
      String pruningAges,
      List<String> markets,
      List<RegimeChoice> regimes,
      LimitTable table,
      List<LimitField> limits);

  static native TemplateInstance stand(
      StandView view, EstateSummary estate, List<HistoryLine> history, StandForm form);

  static native TemplateInstance print(StandView view, EstateSummary estate);

  static native TemplateInstance whatIf(WhatIfForm.Verdict verdict);

  /** Takes the place of a what-if's verdict while the plan is for an earlier record. */
  static native TemplateInstance whatIfWaits();

  static native TemplateInstance trigger(
      Optimization search, Plans.TriggerRequest asked, String here);

  /** Asks whether a stand's measurement came before or after a cut of the same year. */
  static native TemplateInstance askOrder(DatedCut cut);

  /** Tells what a change of several stands did, lists some that it left, and offers its undo. */
  static native TemplateInstance bulkChanged(
      BulkChange change, List<BulkChange.Refused> listed, String estateAddress);

  /** Says that the trees just entered are recorded as felled. */
  static native TemplateInstance felled(Message note);
}
