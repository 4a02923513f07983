package org.quenda.documents.plan;

import static org.quenda.documents.plan.Columns.narrow;
import static org.quenda.documents.plan.Columns.sentence;
import static org.quenda.documents.plan.Columns.whole;
import static org.quenda.documents.plan.Columns.yearOrTotal;
import static org.quenda.documents.plan.Columns.years;

import java.util.ArrayList;
import java.util.List;
import org.quenda.documents.content.BarChart;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.documents.content.Table;
import org.quenda.planning.programme.Budget;
import org.quenda.planning.programme.BudgetLine;
import org.quenda.planning.programme.Programme;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;

/** The money of each year, the owners' own items, and the sum to reinvest. */
final class BudgetChapter {
  private static final ReportColumn<BudgetLine> YEAR =
      narrow(Message.of("title-year"), line -> yearOrTotal(line.firstYear(), line.lastYear()));

  private static final List<ReportColumn<BudgetLine>> BUDGET =
      List.of(
          YEAR,
          whole(Message.of("document-timber-income"), BudgetLine::timberIncome),
          whole(Message.of("document-own-income"), BudgetLine::ownIncome),
          whole(Message.of("document-subsidy"), BudgetLine::subsidy),
          whole(Message.of("document-third-party"), BudgetLine::thirdPartyShare),
          whole(Message.of("title-cost-of-tending"), BudgetLine::works),
          whole(Message.of("document-own-costs"), BudgetLine::ownCosts),
          whole(Message.of("document-balance"), BudgetLine::balance));

  private static final List<ReportColumn<BudgetLine>> REINVESTMENT =
      List.of(
          YEAR,
          whole(Message.of("document-to-reinvest"), BudgetLine::toReinvest),
          whole(Message.of("document-planned-outlay"), BudgetLine::plannedOutlay),
          whole(
              Message.of("document-reinvest-difference"),
              line -> line.toReinvest() - line.plannedOutlay()));

  private static final List<ReportColumn<Budget.Item>> ITEMS =
      List.of(
          sentence(Message.of("document-item"), Budget.Item::name),
          narrow(
              Message.of("title-year"),
              item -> item.year() == null ? Message.of("document-every-year") : item.year()),
          whole(Message.of("document-item-income"), item -> item.euros() > 0 ? item.euros() : null),
          whole(
              Message.of("document-cost"),
              item -> item.euros() > 0 ? null : Math.abs(item.euros())));

  private BudgetChapter() {}

  static Booklet.Chapter of(Programme programme) {
    Budget budget = programme.options().budget();
    List<BudgetLine> years = programme.budgetByYear();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Text(
            Message.of(
                "document-budget-intro",
                "subsidy",
                budget.subsidyPercent(),
                "share",
                budget.thirdPartyPercent())));
    blocks.add(byYear(programme, Message.of("document-chapter-budget"), BUDGET));
    blocks.add(
        new BarChart(
            Message.of("document-balance"),
            years.stream().map(line -> years(line.firstYear(), line.lastYear())).toList(),
            List.of(
                new BarChart.Series(
                    Message.of("document-balance"),
                    years.stream().map(BudgetLine::balance).toList()))));
    blocks.add(new Block.Heading(Message.of("document-items")));
    if (budget.items().isEmpty()) {
      blocks.add(new Block.Text(Message.of("document-no-items")));
    } else {
      blocks.add(Table.of(Message.of("document-items"), ITEMS, budget.items()));
      if (budget.items().stream()
          .anyMatch(item -> years.stream().noneMatch(line -> item.fallsIn(line.firstYear())))) {
        blocks.add(new Block.Note(Message.of("document-items-outside")));
      }
    }
    blocks.add(new Block.Heading(Message.of("document-reinvestment")));
    blocks.add(new Block.Text(reinvestment(programme)));
    if (budget.reinvestmentPercent() > 0) {
      blocks.add(byYear(programme, Message.of("document-reinvestment"), REINVESTMENT));
      blocks.add(new Block.Note(Message.of("document-reinvestment-note")));
    }
    return new Booklet.Chapter(Message.of("document-chapter-budget"), blocks);
  }

  /** Sets the sum to reinvest beside the planned works, over all the years. */
  static Message reinvestment(Programme programme) {
    double percent = programme.options().budget().reinvestmentPercent();
    BudgetLine total = programme.budgetTotal();
    return percent == 0
        ? Message.of("document-no-reinvestment")
        : Message.of(
            "document-reinvestment-sum",
            "percent",
            percent,
            "sum",
            Math.round(total.toReinvest()),
            "planned",
            Math.round(total.plannedOutlay()),
            "left",
            Math.round(total.leftToReinvest()));
  }

  private static Table<BudgetLine> byYear(
      Programme programme, Message sheet, List<ReportColumn<BudgetLine>> columns) {
    Table<BudgetLine> table = Table.of(sheet, columns, programme.budgetByYear());
    return programme.horizon().years() == 1 ? table : table.withTotal(programme.budgetTotal());
  }
}
