package org.quenda.sheets.reports;

import static org.quenda.sheets.internal.CellFormat.HECTARES;
import static org.quenda.sheets.internal.CellFormat.HUNDREDTHS;
import static org.quenda.sheets.internal.CellFormat.NARROW;
import static org.quenda.sheets.internal.CellFormat.SENTENCE;
import static org.quenda.sheets.internal.CellFormat.TENTHS;
import static org.quenda.sheets.internal.CellFormat.TEXT;
import static org.quenda.sheets.internal.CellFormat.WHOLE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.messages.Wording;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.stand.EstateStand;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.sheets.stands.BadRow;
import org.quenda.simulator.Breakdown;
import org.quenda.simulator.Explanation.Alternative;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Warning;
import org.quenda.simulator.message.Message;

/** The columns of the table with a row for each stand: the CSV, and the workbook's Plans sheet. */
final class PlanColumns {
  private static final List<ReportColumn<Plan>> OF_THE_SCHEDULE =
      List.of(
          new ReportColumn<>(
              "next_action_year", Message.of("title-next-action-year"), NARROW, Plan::actionYear),
          ofSchedule(
              "next_cut_earliest_year",
              Message.of("title-next-cut-from"),
              plan -> yearOfNextCutAt(plan.explanation().earliestAge(), plan)),
          ofSchedule(
              "next_cut_latest_year",
              Message.of("title-next-cut-to"),
              plan -> yearOfNextCutAt(plan.explanation().latestAge(), plan)),
          ofSchedule(
              "thinnings",
              Message.of("title-thinnings"),
              plan -> plan.schedule().thinnings().size()),
          ofSchedule("felling_year", Message.of("title-felling-year"), Plan::fellingYear),
          ofSchedule(
              "felling_age",
              Message.of("title-felling-age"),
              plan -> plan.schedule().hasFelling() ? plan.schedule().fellingAge() : null));

  private static final List<ReportColumn<Plan>> OF_ITS_VALUE =
      List.of(
          new ReportColumn<>("value_eur", Message.of("title-value"), WHOLE, Plan::worth),
          new ReportColumn<>(
              "value_eur_per_ha", Message.of("title-value-per-ha"), WHOLE, Plan::value),
          gain("gain_over_felling_now_eur_per_ha", Alternative.FELLING_NOW),
          gain("gain_over_custom_eur_per_ha", Alternative.CUSTOM),
          gain("gain_over_field_rule_eur_per_ha", Alternative.FIELD_RULE),
          new ReportColumn<>(
              "land_value_eur_per_ha",
              Message.of("title-land-value"),
              WHOLE,
              plan -> plan.result().landValue()),
          new ReportColumn<>(
              "internal_rate_percent",
              Message.of("title-internal-rate"),
              HUNDREDTHS,
              plan -> plan.explanation().internalRatePercent()));

  private static final List<ReportColumn<ReportLine>> OF_THE_STAND =
      List.of(
          new ReportColumn<>("species", Message.of("title-species"), TEXT, ForestColumns::species),
          new ReportColumn<>(
              "site_index", Message.of("title-site-index"), TENTHS, ForestColumns::siteIndex),
          new ReportColumn<>("age", Message.of("title-age-now"), NARROW, ForestColumns::age),
          ofTrees(
              "dominant_height",
              Message.of("title-height-now"),
              TENTHS,
              MeasuredStand::dominantHeight),
          ofTrees("trees_per_ha", Message.of("title-trees-now"), WHOLE, MeasuredStand::treesPerHa),
          ofTrees(
              "basal_area", Message.of("title-basal-area-now"), TENTHS, MeasuredStand::basalArea));

  private static final List<ReportColumn<Plan>> DOUBTS =
      List.of(
          checkOnTheGround(),
          new ReportColumn<>(
              "assumed", Message.of("title-assumed"), SENTENCE, PlanColumns::assumed),
          new ReportColumn<>(
              "warnings", Message.of("title-warnings"), SENTENCE, PlanColumns::warningCodes));

  /** These are empty for a plan with no fire risk and no carbon price. */
  private static final List<ReportColumn<ReportLine>> PARTS_OF_THE_VALUE =
      Stream.<ReportColumn<Breakdown>>of(
              new ReportColumn<>(
                  "timber_eur_per_ha", Message.of("title-timber-part"), WHOLE, Breakdown::timber),
              new ReportColumn<>(
                  "carbon_eur_per_ha", Message.of("title-carbon-part"), WHOLE, Breakdown::carbon),
              new ReportColumn<>(
                  "fire_risk_eur_per_ha",
                  Message.of("title-fire-part"),
                  WHOLE,
                  Breakdown::fireRisk))
          .map(column -> column.from(Plan::breakdown).from(ReportLine::plan))
          .toList();

  /** A CSV has no other sheet for the errors and the cautions. */
  private static final List<ReportColumn<ReportLine>> ERRORS_AND_CAUTIONS =
      List.of(
          ReportColumn.inCsv("error_column", TEXT, BadRow::column).from(ReportLine::fault),
          ReportColumn.inCsv("error", SENTENCE, BadRow::text).from(ReportLine::fault),
          ReportColumn.<Plan>inCsv(
                  "notes", SENTENCE, plan -> Message.sentences(Cautions.about(plan)))
              .from(ReportLine::plan));

  private PlanColumns() {}

  static List<ReportColumn<ReportLine>> inWorkbook(PlanReport report, Wording wording) {
    Terms terms = report.terms();
    return ForestColumns.withOwn(
        with(terms, List.of(), RuleColumns.inWorkbook(terms.regimes())),
        column -> wording.of(column.title()),
        report.forest().ownHeadings());
  }

  static List<ReportColumn<ReportLine>> inCsv(PlanReport report) {
    Terms terms = report.terms();
    return ForestColumns.withOwn(
        with(terms, ERRORS_AND_CAUTIONS, RuleColumns.inCsv(terms.regimes())),
        ReportColumn::name,
        report.forest().ownHeadings());
  }

  static ReportColumn<Plan> checkOnTheGround() {
    return new ReportColumn<>(
        "check_on_the_ground",
        Message.of("title-check-on-the-ground"),
        NARROW,
        plan -> plan.doubts().isEmpty() ? Message.of("report-no") : Message.of("report-yes"));
  }

  private static List<ReportColumn<ReportLine>> with(
      Terms terms, List<ReportColumn<ReportLine>> extra, List<ReportColumn<ReportLine>> rules) {
    List<ReportColumn<ReportLine>> columns = new ArrayList<>();
    columns.add(new ReportColumn<>("id", Message.of("title-stand"), TEXT, ReportLine::id));
    columns.add(
        new ReportColumn<>(
            "next_action", Message.of("title-next-action"), SENTENCE, ReportLine::advice));
    OF_THE_SCHEDULE.forEach(column -> columns.add(column.from(ReportLine::plan)));
    columns.add(
        new ReportColumn<>("area_ha", Message.of("title-area"), HECTARES, EstateStand::hectares)
            .from(ReportLine::known));
    OF_ITS_VALUE.forEach(column -> columns.add(column.from(ReportLine::plan)));
    columns.addAll(OF_THE_STAND);
    DOUBTS.forEach(column -> columns.add(column.from(ReportLine::plan)));
    columns.add(new ReportColumn<>("row", Message.of("title-row"), NARROW, ReportLine::row));
    columns.addAll(extra);
    columns.addAll(PARTS_OF_THE_VALUE);
    columns.addAll(rules);
    columns.addAll(ForestColumns.last(terms));
    RangeColumns.OF_A_PLAN.forEach(column -> columns.add(column.from(ReportLine::plan)));
    return List.copyOf(columns);
  }

  /** Makes a column that is empty for land that stays bare, whose schedule is never followed. */
  private static ReportColumn<Plan> ofSchedule(
      String name, Message title, Function<Plan, @Nullable Integer> value) {
    return new ReportColumn<>(
        name, title, NARROW, plan -> plan.staysBare() ? null : value.apply(plan));
  }

  private static @Nullable Integer yearOfNextCutAt(int age, Plan plan) {
    return plan.schedule().hasCuts() ? plan.yearAt(age) : null;
  }

  /** Makes a column that is empty for bare land, and for a stand with no growth model. */
  private static ReportColumn<ReportLine> ofTrees(
      String name,
      Message title,
      CellFormat format,
      Function<MeasuredStand, @Nullable Object> value) {
    return new ReportColumn<>(name, title, format, value)
        .from(line -> line.today() instanceof MeasuredStand trees ? trees : null);
  }

  private static ReportColumn<Plan> gain(String name, Alternative alternative) {
    return new ReportColumn<>(
        name,
        Message.of("title-in-euros-per-ha", "title", SummaryFigure.gainOver(alternative)),
        WHOLE,
        plan -> plan.gainOver(alternative));
  }

  private static Message assumed(Plan plan) {
    return plan.assumed().stream()
        .reduce((first, next) -> Message.of("report-semicolon", "first", first, "next", next))
        .orElse(Message.verbatim(""));
  }

  private static String warningCodes(Plan plan) {
    return plan.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(" "));
  }
}
