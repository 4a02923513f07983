package org.quenda.documents.plan;

import static org.quenda.documents.plan.Columns.hundredths;
import static org.quenda.documents.plan.Columns.whole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.planning.programme.BudgetLine;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/** The one page that answers an owner's questions. */
final class SummaryChapter {
  private static final List<ReportColumn<Programme>> FIGURES =
      List.of(
          hundredths(Message.of("title-area"), programme -> programme.extent().areaHa()),
          whole(
              Message.of("document-value"),
              programme -> LikelyRange.roundedEstimate(programme.choice().value())),
          whole(
              Message.of("document-logs-to-cut"),
              programme -> programme.planned().over(programme.horizon()).volume()),
          whole(
              Message.of("document-plan-balance"), programme -> programme.budgetTotal().balance()));

  private SummaryChapter() {}

  /**
   * Makes the summary.
   *
   * @param restrictions says what they cost
   * @param owed the cost of the works that its fellings leave for later years, in euros
   */
  static Booklet.Chapter of(Programme programme, Message restrictions, double owed) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Figures<>(FIGURES, programme, Message.of("document-sheet-figures")));
    blocks.addAll(LimitsChapter.unmet(programme.choice()));
    programme.cautions().forEach(caution -> blocks.add(new Block.Caution(caution)));
    Programme.Extent extent = programme.extent();
    blocks.add(
        new Block.Entry(
            Message.of("document-ask-covers"),
            Message.of(
                "document-answer-covers",
                "planned",
                extent.planned(),
                "stands",
                extent.stands(),
                "area",
                extent.plannedAreaHa())));
    if (extent.planned() > 0) {
      blocks.add(new Block.Entry(Message.of("document-ask-works"), works(programme)));
      blocks.add(new Block.Entry(Message.of("document-ask-money"), money(programme, owed)));
      blocks.add(new Block.Entry(Message.of("document-ask-stock"), stock(programme)));
      blocks.add(
          new Block.Entry(
              Message.of("document-ask-limits"), limits(programme.choice(), restrictions)));
      blocks.add(
          new Block.Entry(
              Message.of("document-ask-trust"),
              Message.sentences(
                  List.of(ProgrammeWords.ranges(programme), Message.of("document-answer-trust")))));
      blocks.add(new Block.IfRoom(LimitsChapter.volumeChart(programme)));
    }
    return new Booklet.Chapter(Message.of("sheet-summary"), blocks);
  }

  private static Message works(Programme programme) {
    PeriodTotals all = programme.planned().over(programme.horizon());
    return Message.of(
        "document-answer-works",
        "thinned",
        all.areaThinned(),
        "felled",
        all.areaFelled(),
        "planted",
        all.areaPlanted(),
        "volume",
        Math.round(all.volume()));
  }

  private static Message money(Programme programme, double owed) {
    BudgetLine total = programme.budgetTotal();
    List<Message> sentences = new ArrayList<>();
    sentences.add(
        Message.of(
            "document-answer-money",
            "timber",
            Math.round(total.timberIncome()),
            "works",
            Math.round(total.works()),
            "balance",
            Math.round(total.balance()),
            "yearly",
            Math.round(total.balance() / programme.horizon().years())));
    List<BudgetLine> losses =
        programme.budgetByYear().stream().filter(year -> Math.round(year.balance()) < 0).toList();
    losses.stream()
        .min(Comparator.comparingDouble(BudgetLine::balance))
        .ifPresent(
            worst ->
                sentences.add(
                    Message.of(
                        "document-answer-deficit",
                        "count",
                        losses.size(),
                        "year",
                        worst.firstYear(),
                        "euros",
                        Math.round(-worst.balance()))));
    if (owed > 0) {
      sentences.add(
          Message.of(
              "document-answer-owed", "year", programme.lastYear(), "euros", Math.round(owed)));
    }
    if (programme.options().budget().reinvestmentPercent() > 0) {
      sentences.add(BudgetChapter.reinvestment(programme));
    }
    return Message.sentences(sentences);
  }

  private static Message stock(Programme programme) {
    PeriodTotals all = programme.planned().over(programme.horizon());
    DoubleSummaryStatistics decades =
        programme.planned().byDecade().stream()
            .mapToDouble(PeriodTotals::volume)
            .summaryStatistics();
    return Message.of(
        "document-answer-stock",
        "more",
        all.volume() > all.growth(),
        "opening",
        Math.round(all.openingStock()),
        "closing",
        Math.round(all.closingStock()),
        "year",
        programme.lastYear(),
        "least",
        Math.round(decades.getMin()),
        "most",
        Math.round(decades.getMax()));
  }

  private static Message limits(ChoiceReport choice, Message restrictions) {
    List<Message> sentences = new ArrayList<>();
    List<Message> met =
        choice.limits().stream()
            .filter(LimitsChapter::isMet)
            .map(
                outcome ->
                    Message.of(
                        "document-limit-with-amount",
                        "limit",
                        ProgrammeWords.name(outcome.limit()),
                        "amount",
                        ProgrammeWords.amount(outcome.limit(), outcome.asked())))
            .toList();
    if (!met.isEmpty()) {
      sentences.add(Message.of("document-limits-met", "limits", met));
    }
    sentences.add(ProgrammeWords.value(choice));
    sentences.add(restrictions);
    return Message.sentences(sentences);
  }
}
