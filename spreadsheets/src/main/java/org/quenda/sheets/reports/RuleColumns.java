package org.quenda.sheets.reports;

import static org.quenda.sheets.internal.CellFormat.NARROW;
import static org.quenda.sheets.internal.CellFormat.SENTENCE;
import static org.quenda.sheets.internal.CellFormat.TEXT;
import static org.quenda.sheets.internal.CellFormat.WHOLE;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.imports.RuleTexts;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanReasons;
import org.quenda.planning.plan.Regimes;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.RegimeWords;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.EasedFellingAge;
import org.quenda.simulator.Use;
import org.quenda.simulator.message.Message;

/**
 * The columns that say what holds a plan: its use, its regime and its limits. A CSV gives their
 * ids, and the workbook gives them in words.
 */
final class RuleColumns {
  private static final ReportColumn<Plan> COST =
      new ReportColumn<>(
          "restriction_cost_eur",
          Message.of("title-restriction-cost"),
          WHOLE,
          Plan::restrictionCost);

  private static final ReportColumn<Plan> EASED_FELLING_AGE =
      new ReportColumn<>(
              "eased_felling_age",
              Message.of("title-eased-felling-age"),
              NARROW,
              EasedFellingAge::fellingAge)
          .from(RuleColumns::easedFellingAge);

  private static final ReportColumn<Plan> GAIN_FROM_EASING =
      new ReportColumn<>(
              "gain_from_easing_felling_age_eur_per_ha",
              Message.of("title-gain-from-easing"),
              WHOLE,
              EasedFellingAge::gain)
          .from(RuleColumns::easedFellingAge);

  private RuleColumns() {}

  static List<ReportColumn<ReportLine>> inCsv(Regimes regimes) {
    return useAnd(
        ReportColumn.inCsv("use", TEXT, Use::id),
        List.of(
            ReportColumn.inCsv("regime", TEXT, plan -> RegimeText.regimeOf(plan, regimes)),
            COST,
            ReportColumn.inCsv("limits_reached", TEXT, RuleColumns::idsOfLimitsReached),
            ReportColumn.inCsv(
                "limits_eased", TEXT, plan -> RuleTexts.ofLimits(plan.result().easedLimits())),
            EASED_FELLING_AGE,
            GAIN_FROM_EASING));
  }

  static List<ReportColumn<ReportLine>> inWorkbook(Regimes regimes) {
    return useAnd(
        ReportColumn.inWorkbook(Message.of("title-use"), TEXT, RegimeWords::use),
        List.of(
            ReportColumn.inWorkbook(Message.of("title-regime"), TEXT, RegimeWords::regime)
                .from(plan -> RegimeText.regimeOf(plan, regimes)),
            COST,
            ReportColumn.inWorkbook(
                Message.of("title-limits-reached"), SENTENCE, RuleColumns::limitsReached),
            ReportColumn.inWorkbook(Message.of("title-limits-eased"), SENTENCE, RegimeText::listOf)
                .from(
                    plan ->
                        plan.result().easedLimits().isEmpty() ? null : plan.result().easedLimits()),
            EASED_FELLING_AGE,
            GAIN_FROM_EASING));
  }

  /** A stand has a use even if it has no plan. */
  private static List<ReportColumn<ReportLine>> useAnd(
      ReportColumn<Use> use, List<ReportColumn<Plan>> ofAPlan) {
    return Stream.concat(
            Stream.of(use.from(RuleColumns::useOf)),
            ofAPlan.stream().map(column -> column.from(ReportLine::plan)))
        .toList();
  }

  private static @Nullable Use useOf(ReportLine line) {
    Plan plan = line.plan();
    EstateStand known = line.known();
    return plan != null ? plan.use() : known == null ? null : known.use();
  }

  private static @Nullable EasedFellingAge easedFellingAge(Plan plan) {
    return plan.staysBare() ? null : plan.explanation().easedFellingAge();
  }

  private static String idsOfLimitsReached(Plan plan) {
    return plan.limitsReached().stream()
        .map(reached -> reached.limit().id())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private static @Nullable Message limitsReached(Plan plan) {
    List<Message> sentences = new PlanReasons(plan).limitsReached();
    return sentences.isEmpty() ? null : Message.sentences(sentences);
  }
}
