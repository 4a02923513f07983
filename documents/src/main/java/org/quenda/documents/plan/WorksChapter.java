package org.quenda.documents.plan;

import static org.quenda.documents.plan.Columns.hundredths;
import static org.quenda.documents.plan.Columns.narrow;
import static org.quenda.documents.plan.Columns.whole;
import static org.quenda.documents.plan.Columns.yearOrTotal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.documents.content.Table;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.message.Message;

/** The cuts and works of each year. */
final class WorksChapter {
  /** The stands are read once for each run of years with about this many works. */
  private static final int MOST_WORKS_IN_MEMORY = 200_000;

  /** One work or, where that is null, the total of those above it. */
  private record Line(Object year, @Nullable Work work, @Nullable Double volume, double net) {
    static Line of(Work work) {
      return new Line(work.year(), work, work.volume(), work.net());
    }
  }

  private static final List<ReportColumn<PeriodTotals>> YEARS =
      List.of(
          narrow(Message.of("title-year"), year -> yearOrTotal(year.firstYear(), year.lastYear())),
          hundredths(Message.of("document-area-thinned"), PeriodTotals::areaThinned),
          hundredths(Message.of("document-area-felled"), PeriodTotals::areaFelled),
          hundredths(Message.of("document-area-planted"), PeriodTotals::areaPlanted),
          whole(Message.of("title-grade", "grade", "I"), year -> year.logs().gradeI()),
          whole(Message.of("title-grade", "grade", "II"), year -> year.logs().gradeII()),
          whole(Message.of("title-grade", "grade", "III"), year -> year.logs().gradeIII()),
          whole(Message.of("document-logs"), PeriodTotals::volume),
          whole(Message.of("document-timber-income"), PeriodTotals::timberIncome),
          whole(Message.of("title-cost-of-tending"), PeriodTotals::spending));

  private final ManagementPlan plan;
  private final Programme programme;
  private final SortedMap<Integer, Integer> worksByYear = new TreeMap<>();
  private boolean hasLateRenewals;
  private double owed;

  WorksChapter(ManagementPlan plan) {
    this.plan = plan;
    programme = plan.programme();
  }

  void add(ProgrammeStand stand) {
    for (Work work : Work.allOf(stand, programme)) {
      if (work.year() <= programme.lastYear()) {
        worksByYear.merge(work.year(), 1, Integer::sum);
      }
      if (isLateRenewal(work)) {
        hasLateRenewals = true;
        owed -= work.net();
      }
    }
  }

  /** What the works cost that follow the plan's fellings but fall after its last year, in euros. */
  double owed() {
    return owed;
  }

  Booklet.Chapter chapter(boolean hasCompartments, List<Block> maps) {
    Horizon horizon = programme.horizon();
    Table<PeriodTotals> years =
        Table.of(Message.of("sheet-years"), YEARS, programme.planned().byYear(horizon));
    List<Block> blocks = new ArrayList<>();
    blocks.add(horizon.years() == 1 ? years : years.withTotal(programme.planned().over(horizon)));
    blocks.addAll(maps);
    blocks.add(new Block.Heading(Message.of("document-works-by-stand")));
    if (worksByYear.isEmpty()) {
      blocks.add(new Block.Text(Message.of("document-no-works")));
    } else {
      blocks.add(new Block.Text(Message.of("document-works-intro")));
      blocks.add(
          new Table<>(
              null,
              printedColumns(hasCompartments),
              () -> byYear().flatMap(WorksChapter::withTotal),
              line -> line.work() == null));
      blocks.add(
          new Block.WorkbookOnly(
              new Table<>(
                  Message.of("document-chapter-works"),
                  WorkColumns.inWorkbook(programme, hasCompartments),
                  () -> byYear().flatMap(List::stream),
                  work -> false)));
    }
    if (hasLateRenewals) {
      blocks.add(
          new Block.Heading(Message.of("document-late-works", "year", programme.lastYear())));
      blocks.add(new Block.Text(Message.of("document-late-works-intro")));
      blocks.add(
          new Table<>(
              Message.of("document-sheet-late-works"),
              lateColumns(),
              () -> withTotal(sorted(this::isLateRenewal)),
              line -> line.work() == null));
    }
    return new Booklet.Chapter(Message.of("document-chapter-works"), blocks);
  }

  private boolean isLateRenewal(Work work) {
    return work.renews() && work.year() > programme.lastYear();
  }

  private List<ReportColumn<Line>> printedColumns(boolean hasCompartments) {
    List<ReportColumn<Line>> columns = new ArrayList<>();
    columns.add(narrow(Message.of("title-year"), Line::year));
    if (hasCompartments) {
      columns.add(WorkColumns.compartment(programme).from(Line::work));
    }
    Stream.of(WorkColumns.STAND, WorkColumns.TREES, WorkColumns.NAME, WorkColumns.AREA)
        .forEach(column -> columns.add(column.from(Line::work)));
    columns.add(whole(Message.of("document-logs"), Line::volume));
    columns.add(whole(Message.of("document-net"), Line::net));
    columns.add(WorkColumns.SEQUEL.from(Line::work));
    return columns;
  }

  private static List<ReportColumn<Line>> lateColumns() {
    return List.of(
        narrow(Message.of("title-year"), Line::year),
        WorkColumns.STAND.from(Line::work),
        WorkColumns.NAME.from(Line::work),
        WorkColumns.AREA.from(Line::work),
        whole(Message.of("document-cost"), line -> Math.abs(line.net())));
  }

  private static Stream<Line> withTotal(List<Work> works) {
    List<Line> lines = works.stream().map(Line::of).toList();
    Double volume =
        lines.stream().map(Line::volume).filter(Objects::nonNull).reduce(Double::sum).orElse(null);
    return Stream.concat(
        lines.stream(),
        Stream.of(
            new Line(
                Message.of("title-total"),
                null,
                volume,
                lines.stream().mapToDouble(Line::net).sum())));
  }

  /** Returns the works of each year that has any. */
  private Stream<List<Work>> byYear() {
    List<Set<Integer>> runs = new ArrayList<>();
    int held = MOST_WORKS_IN_MEMORY;
    for (Map.Entry<Integer, Integer> year : worksByYear.entrySet()) {
      if (held + year.getValue() > MOST_WORKS_IN_MEMORY) {
        runs.add(new HashSet<>());
        held = 0;
      }
      runs.get(runs.size() - 1).add(year.getKey());
      held += year.getValue();
    }
    return runs.stream()
        .flatMap(
            run ->
                sorted(work -> run.contains(work.year())).stream()
                    .collect(Collectors.groupingBy(Work::year, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream());
  }

  /** By year, then by kind, then in the estate's order. */
  private List<Work> sorted(Predicate<Work> wanted) {
    try (Stream<ProgrammeStand> stands = plan.stands().get()) {
      return stands
          .flatMap(stand -> Work.allOf(stand, programme).stream())
          .filter(wanted)
          .sorted(
              Comparator.comparingInt(Work::year).thenComparing(work -> work.operation().kind()))
          .toList();
    }
  }
}
