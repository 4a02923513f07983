package org.quenda.sheets.reports;

import static org.quenda.sheets.internal.CellFormat.NARROW;
import static org.quenda.sheets.internal.CellFormat.SENTENCE;
import static org.quenda.sheets.internal.CellFormat.TENTHS;
import static org.quenda.sheets.internal.CellFormat.TEXT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Cover;
import org.quenda.planning.estate.StandStock;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.NextPlanting;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.UnmodeledStand;
import org.quenda.simulator.message.Message;

/** The cells that describe a stand of any kind, with or without a plan, and the owner's columns. */
final class ForestColumns {
  private ForestColumns() {}

  /** The reason must stay last: an import takes the columns after it for the owner's. */
  static List<ReportColumn<ReportLine>> last(Terms terms) {
    return List.of(
        new ReportColumn<>(
                "volume_m3_per_ha", Message.of("title-volume-now"), TENTHS, StandStock::volume)
            .from(ReportLine::stock),
        new ReportColumn<>(
                "increment_m3_per_ha_year",
                Message.of("title-increment-now"),
                TENTHS,
                StandStock::increment)
            .from(ReportLine::stock),
        new ReportColumn<Plan>(
                "yield_table",
                Message.of("title-yield-table"),
                TEXT,
                plan -> TableText.nameOfTable(plan, terms))
            .from(ReportLine::plan),
        new ReportColumn<>("coppice", Message.of("title-coppice"), NARROW, ForestColumns::coppice),
        new ReportColumn<>(
                "after_felling",
                Message.of("title-after-felling"),
                SENTENCE,
                ForestColumns::afterFelling)
            .from(ReportLine::plan),
        new ReportColumn<>(
            "no_plan_reason",
            Message.of("title-no-plan-reason"),
            SENTENCE,
            ReportLine::noPlanReason));
  }

  /**
   * Returns some columns followed by the owner's. A heading that is taken gets a number after it.
   *
   * @param headingOf gives the heading under which one of our columns is written
   */
  static List<ReportColumn<ReportLine>> withOwn(
      List<ReportColumn<ReportLine>> ours,
      Function<ReportColumn<ReportLine>, String> headingOf,
      List<String> ownHeadings) {
    Set<String> reserved = new HashSet<>();
    ours.forEach(column -> reserved.add(folded(headingOf.apply(column))));
    Set<String> taken = new HashSet<>(reserved);
    ownHeadings.forEach(heading -> taken.add(folded(heading)));
    List<ReportColumn<ReportLine>> columns = new ArrayList<>(ours);
    for (String heading : ownHeadings) {
      String shown = heading;
      if (reserved.contains(folded(heading))) {
        for (int number = 2; !taken.add(folded(shown)); number++) {
          shown = heading + " (" + number + ")";
        }
      }
      columns.add(ReportColumn.inCsv(shown, TEXT, line -> line.ownCells().get(heading)));
    }
    return columns;
  }

  /** The species' name, or else the cover as the owner wrote it, or else the kind of land. */
  static @Nullable Message species(ReportLine line) {
    EstateStand known = line.known();
    if (known == null) {
      return null;
    }
    Stand stand = line.today() == null ? known.measurement().stand() : line.today();
    if (stand != null && stand.hasGrowthModel()) {
      return Message.species(stand.species());
    }
    UnmodeledStand described = described(line);
    if (described != null && !described.cover().isBlank()) {
      NextPlanting next = known.rules().next();
      boolean replaced = stand != null && stand.isBare() && !described.isBare();
      return next != null && replaced ? next.name() : Message.verbatim(described.cover());
    }
    return described == null || described.kind() == UnmodeledStand.Kind.UNMEASURED
        ? null
        : Cover.of(known).name();
  }

  static @Nullable Double siteIndex(ReportLine line) {
    Stand stand = line.today();
    if (stand != null && stand.hasGrowthModel()) {
      return stand.siteIndex();
    }
    UnmodeledStand described = described(line);
    return described == null ? null : described.site();
  }

  /** Bare land that is planned has the age 0, from which the ages of its cuts count. */
  static @Nullable Integer age(ReportLine line) {
    Plan plan = line.plan();
    if (plan != null) {
      return plan.stand().age();
    }
    UnplannedStand stand = line.unplanned();
    return stand == null ? null : StandStock.ageOf(stand.known(), stand.year(), null);
  }

  /** A stand with no growth model as its owner describes it today, before any table is applied. */
  private static @Nullable UnmodeledStand described(ReportLine line) {
    Plan plan = line.plan();
    Stand stand = plan != null ? plan.known().in(plan.year()) : line.today();
    return stand instanceof UnmodeledStand described ? described : null;
  }

  private static @Nullable Integer coppice(ReportLine line) {
    Stand stand = line.today();
    if (stand instanceof TableStand byTable && !byTable.isBare()) {
      return byTable.coppice();
    }
    return stand instanceof UnmodeledStand other && other.coppice() > 0 ? other.coppice() : null;
  }

  private static @Nullable Message afterFelling(Plan plan) {
    return plan.isByTable() && !plan.cuts().isEmpty() ? NextAction.afterTableFelling(plan) : null;
  }

  private static String folded(String heading) {
    return heading.toLowerCase(Locale.ROOT);
  }
}
