package org.quenda.documents.plan;

import static org.quenda.documents.plan.Columns.text;
import static org.quenda.documents.plan.Columns.whole;
import static org.quenda.documents.plan.Columns.years;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.content.BarChart;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.documents.content.Table;
import org.quenda.maps.Neighbors;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.Forecast;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.OpeningWords;
import org.quenda.planning.programme.Openings;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.message.Message;

/** The estate's limits, what they cost, and the flows with and without them. */
final class LimitsChapter {
  /** The same years if each stand were planned alone, and under the programme. */
  private record Pair(Message name, PeriodTotals alone, PeriodTotals planned) {}

  private static final List<ReportColumn<Pair>> FLOWS =
      List.of(
          text(Message.of("document-years"), Pair::name),
          whole(Message.of("document-cut-alone"), pair -> pair.alone().volume()),
          whole(Message.of("document-cut-planned"), pair -> pair.planned().volume()),
          whole(Message.of("document-cash-alone"), pair -> pair.alone().netCash()),
          whole(Message.of("document-cash-planned"), pair -> pair.planned().netCash()),
          whole(Message.of("document-stock-alone"), pair -> pair.alone().closingStock()),
          whole(Message.of("document-stock-planned"), pair -> pair.planned().closingStock()));

  private static final List<ReportColumn<LimitOutcome>> LIMITS =
      List.of(
          text(Message.of("document-limit"), outcome -> ProgrammeWords.name(outcome.limit())),
          ReportColumn.inWorkbook(
              Message.of("document-asked"),
              CellFormat.NAME,
              outcome -> ProgrammeWords.amount(outcome.limit(), outcome.asked())),
          ReportColumn.inWorkbook(
              Message.of("document-reached"), CellFormat.NAME, LimitsChapter::reached),
          text(
              Message.of("document-met"),
              outcome -> isMet(outcome) ? Message.of("report-yes") : Message.of("report-no")),
          whole(Message.of("document-cost"), LimitOutcome::cost));

  private static final List<ReportColumn<Openings.Opening>> OPENINGS =
      List.of(
          text(Message.of("document-years"), OpeningWords::years),
          text(
              Message.of("openings-column-area"),
              opening ->
                  ProgrammeWords.amount(
                      EstateLimit.MAX_OPENING,
                      ProgrammeWords.rounded(EstateLimit.MAX_OPENING, opening.hectares()))),
          text(Message.of("title-stands"), opening -> OpeningWords.of(opening.stands())));

  private LimitsChapter() {}

  static Booklet.Chapter of(Programme programme) {
    ChoiceReport choice = programme.choice();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Text(
            Message.sentences(List.of(ProgrammeWords.value(choice), ProgrammeWords.gap(choice)))));
    if (choice.limits().isEmpty()) {
      blocks.add(new Block.Text(Message.of("document-no-limits")));
    } else {
      blocks.add(Table.of(Message.of("document-sheet-limits"), LIMITS, choice.limits()));
      blocks.addAll(unmet(choice));
      blocks.add(new Block.Note(Message.of("document-limits-note")));
      choice.openings().ifPresent(openings -> blocks.addAll(blocksOf(openings)));
    }

    Horizon horizon = programme.horizon();
    List<Pair> periods = pairs(programme, forecast -> forecast.byPeriod(horizon));
    blocks.add(new Block.Heading(Message.of("document-by-period")));
    blocks.add(new Block.Text(Message.of("document-by-period-intro")));
    blocks.add(
        Table.of(Message.of("document-by-period"), FLOWS, periods)
            .withTotal(
                new Pair(
                    Message.of("document-whole-plan"),
                    programme.alone().over(horizon),
                    programme.planned().over(horizon))));
    blocks.add(volumeChart(programme));
    blocks.add(chart(Message.of("title-net-cash-flow"), periods, PeriodTotals::netCash));
    blocks.add(chart(Message.of("document-chart-stock"), periods, PeriodTotals::closingStock));

    List<Pair> decades = pairs(programme, Forecast::byDecade);
    blocks.add(new Block.Heading(Message.of("document-by-decade")));
    blocks.add(
        new Block.Text(Message.of("document-by-decade-intro", "year", programme.lastYear())));
    blocks.add(Table.of(Message.of("document-by-decade"), FLOWS, decades));
    blocks.add(chart(Message.of("document-chart-decade-volume"), decades, PeriodTotals::volume));
    blocks.add(
        chart(Message.of("document-chart-decade-stock"), decades, PeriodTotals::closingStock));
    return new Booklet.Chapter(Message.of("document-chapter-limits"), blocks);
  }

  /** States the rule, and lists the openings that are too large or, with none, the largest. */
  private static List<Block> blocksOf(Openings openings) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(Message.of("openings-title")));
    blocks.add(
        new Block.Text(
            Message.sentences(
                List.of(
                    OpeningWords.rule(openings.years()),
                    Message.of("openings-method", "metres", Neighbors.TOLERANCE_METRES)))));
    Openings.Opening largest = openings.largest();
    if (largest == null) {
      blocks.add(new Block.Text(Message.of("openings-none")));
    } else if (openings.tooLarge().isEmpty()) {
      blocks.add(new Block.Text(OpeningWords.largest(largest)));
    } else {
      blocks.add(
          new Block.Text(
              Message.of(
                  "openings-table-intro",
                  "count",
                  openings.tooLargeCount(),
                  "listed",
                  openings.tooLarge().size())));
      blocks.add(Table.of(Message.of("openings-title"), OPENINGS, openings.tooLarge()));
    }
    OpeningWords.cautions(openings).forEach(caution -> blocks.add(new Block.Caution(caution)));
    return blocks;
  }

  static BarChart volumeChart(Programme programme) {
    return chart(
        Message.of("document-chart-volume"),
        pairs(programme, forecast -> forecast.byPeriod(programme.horizon())),
        PeriodTotals::volume);
  }

  /** Returns a caution for each limit that is not met. */
  static List<Block.Caution> unmet(ChoiceReport choice) {
    return choice.limits().stream()
        .filter(outcome -> !isMet(outcome))
        .map(outcome -> new Block.Caution(ProgrammeWords.outcome(outcome)))
        .toList();
  }

  static boolean isMet(LimitOutcome outcome) {
    return outcome.status() == LimitOutcome.Status.MET;
  }

  private static @Nullable Message reached(LimitOutcome outcome) {
    Double reached = outcome.reached();
    return reached == null
        ? null
        : ProgrammeWords.amount(outcome.limit(), ProgrammeWords.rounded(outcome.limit(), reached));
  }

  private static List<Pair> pairs(
      Programme programme, Function<Forecast, List<PeriodTotals>> spans) {
    List<PeriodTotals> alone = spans.apply(programme.alone());
    List<PeriodTotals> planned = spans.apply(programme.planned());
    return IntStream.range(0, planned.size())
        .mapToObj(i -> new Pair(years(planned.get(i)), alone.get(i), planned.get(i)))
        .toList();
  }

  private static BarChart chart(
      Message title, List<Pair> pairs, Function<PeriodTotals, Double> figure) {
    return new BarChart(
        title,
        pairs.stream().map(Pair::name).toList(),
        List.of(
            new BarChart.Series(
                Message.of("document-alone"), pairs.stream().map(Pair::alone).map(figure).toList()),
            new BarChart.Series(
                Message.of("document-planned"),
                pairs.stream().map(Pair::planned).map(figure).toList())));
  }
}
