package org.quenda.sheets.plans;

import static org.quenda.sheets.plans.Heading.Format.HUNDREDTHS;
import static org.quenda.sheets.plans.Heading.Format.SENTENCE;
import static org.quenda.sheets.plans.Heading.Format.TENTHS;
import static org.quenda.sheets.plans.Heading.Format.TEXT;
import static org.quenda.sheets.plans.Heading.Format.WHOLE;
import static org.quenda.sheets.plans.Heading.Format.YEAR;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.Breakdown;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Explanation.Alternative;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Warning;

/** The columns of each table that is written. */
final class Headings {
  /** One cut of a plan, counted from 0. */
  record PlanCut(Plan plan, int index) {
    Cut cut() {
      return plan.cuts().get(index);
    }

    Optional<Thinning> thinning() {
      return plan.simulation().schedule().thinnings().stream().skip(index).findFirst();
    }
  }

  /** One calendar year of the stands that can be trusted, and of those to check. */
  record CalendarYear(int year, Totals.YearTotal trusted, Totals.YearTotal toCheck) {}

  /** A warning about a stand, or the reason that its row has no plan. */
  record Remark(@Nullable String id, int row, String kind, String message) {
    static Remark of(BadRow bad) {
      return new Remark(bad.id(), bad.row(), "no plan", bad.column() + ": " + bad.message());
    }

    static Stream<Remark> of(Plan plan) {
      StandRow row = plan.row();
      return plan.warnings().stream()
          .map(warning -> new Remark(row.id(), row.row(), warning.code(), warning.message()));
    }
  }

  private static final List<Heading<Plan>> OF_A_PLAN =
      List.of(
          new Heading<>(
              "next_action_year",
              "Year of the next action",
              YEAR,
              plan -> NextAction.of(plan).year()),
          new Heading<>(
              "next_cut_earliest_year",
              "Next cut within 1%: from",
              YEAR,
              plan -> unlessBare(plan, plan.yearAt(plan.explanation().earliestAge()))),
          new Heading<>(
              "next_cut_latest_year",
              "Next cut within 1%: to",
              YEAR,
              plan -> unlessBare(plan, plan.yearAt(plan.explanation().latestAge()))),
          new Heading<>(
              "thinnings",
              "Thinnings",
              YEAR,
              plan -> unlessBare(plan, plan.simulation().thinnings().size())),
          new Heading<>(
              "felling_year",
              "Year of the felling",
              YEAR,
              plan -> unlessBare(plan, plan.yearAt(plan.simulation().felling().age()))),
          new Heading<>(
              "felling_age",
              "Age at the felling",
              YEAR,
              plan -> unlessBare(plan, plan.simulation().felling().age())),
          new Heading<>("area_ha", "Area, ha", HUNDREDTHS, plan -> plan.row().hectares()),
          new Heading<>(
              "value_eur", "Value, €", WHOLE, plan -> plan.value() * plan.row().hectares()),
          new Heading<>("value_eur_per_ha", "Value, €/ha", WHOLE, Plan::value),
          new Heading<>(
              "gain_over_felling_now_eur_per_ha",
              "Gain over felling now, €/ha",
              WHOLE,
              plan -> plan.gainOver(Alternative.FELLING_NOW)),
          new Heading<>(
              "gain_over_custom_eur_per_ha",
              "Gain over custom, €/ha",
              WHOLE,
              plan -> plan.gainOver(Alternative.CUSTOM)),
          new Heading<>(
              "gain_over_field_rule_eur_per_ha",
              "Gain over the field rule, €/ha",
              WHOLE,
              plan -> plan.gainOver(Alternative.FIELD_RULE)),
          new Heading<>(
              "land_value_eur_per_ha",
              "Land after the felling, €/ha",
              WHOLE,
              plan -> plan.result().landValue()),
          new Heading<>(
              "internal_rate_percent",
              "Internal rate of return, %",
              HUNDREDTHS,
              plan -> plan.explanation().internalRatePercent()),
          new Heading<>("species", "Species", TEXT, plan -> plan.stand().species().name()),
          new Heading<>("site_index", "Site index, m", TENTHS, plan -> plan.stand().siteIndex()),
          new Heading<>("age", "Age now", YEAR, plan -> plan.stand().age()),
          measured(
              "dominant_height", "Dominant height now, m", TENTHS, MeasuredStand::dominantHeight),
          measured("trees_per_ha", "Trees/ha now", WHOLE, MeasuredStand::treesPerHa),
          measured("basal_area", "Basal area now, m²/ha", TENTHS, MeasuredStand::basalArea),
          new Heading<>(
              "check_on_the_ground",
              "Check on the ground",
              YEAR,
              plan -> plan.doubts().isEmpty() ? "no" : "yes"),
          new Heading<>(
              "assumed",
              "Not in the file, so assumed",
              SENTENCE,
              plan -> String.join("; ", plan.assumed())),
          new Heading<>(
              "warnings",
              "Warnings",
              SENTENCE,
              plan ->
                  plan.warnings().stream()
                      .map(Warning::code)
                      .distinct()
                      .collect(Collectors.joining(" "))));

  /** Empty for a plan with no fire risk and no carbon price. */
  private static final List<Heading<Line>> PARTS =
      Stream.<Heading<Breakdown>>of(
              new Heading<>(
                  "timber_eur_per_ha",
                  "Of the value: timber and land, €/ha",
                  WHOLE,
                  Breakdown::timber),
              new Heading<>("carbon_eur_per_ha", "Carbon, €/ha", WHOLE, Breakdown::carbon),
              new Heading<>("fire_risk_eur_per_ha", "Fire risk, €/ha", WHOLE, Breakdown::fireRisk))
          .map(heading -> heading.of(Plan::breakdown).of(Line::plan))
          .toList();

  private static final List<Heading<Line>> OF_A_LINE =
      Stream.of(
              Stream.<Heading<Line>>of(
                  new Heading<>("id", "Stand", TEXT, Line::id),
                  new Heading<>(
                      "next_action",
                      "What to do next",
                      SENTENCE,
                      line ->
                          line.plan() == null
                              ? "No plan: " + line.badRow()
                              : NextAction.of(line.plan()).text())),
              OF_A_PLAN.stream().map(heading -> heading.of(Line::plan)),
              Stream.of(new Heading<Line>("row", "Row in the file", YEAR, Line::row)))
          .flatMap(Function.identity())
          .toList();

  static final List<Heading<Line>> PLANS =
      Stream.concat(OF_A_LINE.stream(), PARTS.stream()).toList();

  /** A CSV has no other sheet for the errors and the notes. */
  static final List<Heading<Line>> PLANS_IN_CSV =
      Stream.of(
              OF_A_LINE.stream(),
              Stream.of(
                  new Heading<>("error_column", "", TEXT, BadRow::column).of(Line::badRow),
                  new Heading<>("error", "", TEXT, BadRow::message).of(Line::badRow),
                  new Heading<Plan>(
                          "notes",
                          "",
                          TEXT,
                          plan ->
                              Assumptions.NOT_CHECKED
                                  + Assumptions.ofOldCosts(plan.request().economics())
                                      .map(note -> " " + note)
                                      .orElse(""))
                      .of(Line::plan)),
              PARTS.stream())
          .flatMap(Function.identity())
          .toList();

  static final List<Heading<PlanCut>> CUTS =
      List.of(
          titled("Stand", TEXT, at -> at.plan().row().id()),
          titled("Year", YEAR, at -> at.plan().yearAt(at.cut().age())),
          titled("Age", YEAR, at -> at.cut().age()),
          titled("Cut", YEAR, at -> at.thinning().isPresent() ? "thinning" : "felling"),
          titled(
              "Taken evenly, % of trees",
              YEAR, at -> at.thinning().map(Thinning::systematicPercent).orElse(null)),
          titled(
              "Then from below, % of the rest",
              YEAR, at -> at.thinning().map(Thinning::lowPercent).orElse(null)),
          cut("Dominant height, m", TENTHS, Cut::dominantHeight),
          cut("Mean diameter before, cm", TENTHS, Cut::quadraticMeanDiameter),
          cut("Trees/ha before", WHOLE, Cut::treesBefore),
          cut("Trees/ha removed", WHOLE, cut -> cut.treesBefore() - cut.treesAfter()),
          cut("Trees/ha after", WHOLE, Cut::treesAfter),
          cut("Basal area before, m²/ha", TENTHS, Cut::basalAreaBefore),
          cut(
              "Basal area removed, m²/ha",
              TENTHS,
              cut -> cut.basalAreaBefore() - cut.basalAreaAfter()),
          cut("Basal area after, m²/ha", TENTHS, Cut::basalAreaAfter),
          cut("Stems removed, m³/ha", TENTHS, Cut::stemVolume),
          cut("Grade I, m³/ha", TENTHS, cut -> cut.volumeByGrade().gradeI()),
          cut("Grade II, m³/ha", TENTHS, cut -> cut.volumeByGrade().gradeII()),
          cut("Grade III, m³/ha", TENTHS, cut -> cut.volumeByGrade().gradeIII()),
          cut("Revenue, €/ha", WHOLE, Cut::revenue),
          cut("Cost, €/ha", WHOLE, Cut::cost),
          cut("Net, €/ha", WHOLE, Cut::netRevenue),
          titled(
              "Net for the stand, €",
              WHOLE,
              at -> at.cut().netRevenue() * at.plan().row().hectares()),
          titled("Check on the ground", YEAR, at -> at.plan().doubts().isEmpty() ? "no" : "yes"),
          titled("CO2 stock before, t/ha", WHOLE, at -> at.plan().co2StockAt(at.cut().age())));

  static final List<Heading<CalendarYear>> YEARS =
      List.of(
          titled("Year", YEAR, CalendarYear::year),
          titled("Thinnings", WHOLE, at -> at.trusted().thinnings()),
          titled("Fellings", WHOLE, at -> at.trusted().fellings()),
          titled("Grade I, m³", WHOLE, at -> at.trusted().logs().gradeI()),
          titled("Grade II, m³", WHOLE, at -> at.trusted().logs().gradeII()),
          titled("Grade III, m³", WHOLE, at -> at.trusted().logs().gradeIII()),
          titled("Revenue, €", WHOLE, at -> at.trusted().revenue()),
          titled("Cost of cuts, €", WHOLE, at -> at.trusted().cuttingCost()),
          titled("Planting and tending, €", WHOLE, at -> at.trusted().tendingCost()),
          titled("Net cash flow, €", WHOLE, at -> at.trusted().net()),
          titled("Apart, stands to check: logs, m³", WHOLE, at -> at.toCheck().logs().total()),
          titled("Apart, stands to check: net, €", WHOLE, at -> at.toCheck().net()));

  static final List<Heading<Remark>> REMARKS =
      List.of(
          titled("Stand", TEXT, Remark::id),
          titled("Row in the file", YEAR, Remark::row),
          titled("Kind", TEXT, Remark::kind),
          titled("What it means", SENTENCE, Remark::message));

  static final List<Heading<Map.Entry<String, String>>> ASSUMPTIONS =
      List.of(
          titled("Topic", TEXT, Map.Entry::getKey),
          titled("What the plans assume", SENTENCE, Map.Entry::getValue));

  private Headings() {}

  private static <T> Heading<T> titled(
      String title, Heading.Format format, Function<T, @Nullable Object> value) {
    return new Heading<>(title, title, format, value);
  }

  private static Heading<PlanCut> cut(
      String title, Heading.Format format, Function<Cut, @Nullable Object> value) {
    return titled(title, format, value).of(PlanCut::cut);
  }

  private static Heading<Plan> measured(
      String name,
      String title,
      Heading.Format format,
      Function<MeasuredStand, @Nullable Object> value) {
    return new Heading<>(name, title, format, value)
        .of(plan -> plan.stand() instanceof MeasuredStand stand ? stand : null);
  }

  private static @Nullable Integer unlessBare(Plan plan, int value) {
    return plan.staysBare() ? null : value;
  }
}
