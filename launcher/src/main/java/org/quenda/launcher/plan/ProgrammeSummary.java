package org.quenda.launcher.plan;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quenda.launcher.Console;
import org.quenda.planning.programme.Budget;
import org.quenda.planning.programme.BudgetLine;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.OpeningWords;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.simulator.message.Message;

/** Prints what a programme does in each period, what its limits cost, and which stands it moves. */
record ProgrammeSummary(ManagementPlan plan, Console console, PrintWriter out) {
  private static final int STANDS_SHOWN = 5;
  private static final int GAP = 3;

  void print() {
    Programme programme = plan.programme();
    out.println();
    println(Message.of("plan-programme", "first", programme.year(), "last", programme.lastYear()));
    programme.choice().limits().forEach(limit -> println(ProgrammeWords.outcome(limit)));
    programme
        .choice()
        .openings()
        .map(OpeningWords::cautions)
        .ifPresent(all -> all.forEach(this::println));
    println(ProgrammeWords.value(programme.choice()));
    println(ProgrammeWords.gap(programme.choice()));
    println(ProgrammeWords.ranges(programme));
    printTable(
        programme.planned().byPeriod(programme.horizon()),
        programme.alone().byPeriod(programme.horizon()));
    printTable(programme.planned().byDecade(), programme.alone().byDecade());
    if (!programme.options().budget().equals(Budget.NONE)) {
      BudgetLine budget = programme.budgetTotal();
      out.println();
      println(
          Message.of(
              "plan-budget",
              "balance",
              Math.round(budget.balance()),
              "reinvest",
              Math.round(budget.toReinvest()),
              "outlay",
              Math.round(budget.plannedOutlay())));
    }
    if (programme.extent().moved() > 0) {
      out.println();
      println(Message.of("plan-moved", "count", programme.extent().moved()));
      try (Stream<ProgrammeStand> stands = plan.stands().get()) {
        stands
            .filter(ProgrammeStand::moved)
            .sorted(Comparator.comparingDouble(ProgrammeStand::loss).reversed())
            .limit(STANDS_SHOWN)
            .forEach(
                stand ->
                    println(
                        Message.of(
                            "plan-stand-loses",
                            "id",
                            stand.id(),
                            "loss",
                            Math.round(stand.loss()))));
      }
    }
    out.flush();
  }

  private void printTable(List<PeriodTotals> planned, List<PeriodTotals> alone) {
    Message ifAlone = Message.of("plan-if-alone");
    List<String> titles =
        Stream.of(
                Message.of("plan-period-years"),
                Message.of("plan-period-volume"),
                ifAlone,
                Message.of("plan-period-cash"),
                ifAlone,
                Message.of("plan-period-stock"),
                ifAlone)
            .map(console::word)
            .toList();
    List<List<String>> rows = new ArrayList<>(List.of(titles));
    for (int i = 0; i < planned.size(); i++) {
      PeriodTotals with = planned.get(i);
      PeriodTotals without = alone.get(i);
      String years =
          with.firstYear() + (with.lastYear() == with.firstYear() ? "" : "-" + with.lastYear());
      rows.add(
          Stream.concat(
                  Stream.of(years),
                  DoubleStream.of(
                          with.volume(),
                          without.volume(),
                          with.netCash(),
                          without.netCash(),
                          with.closingStock(),
                          without.closingStock())
                      .mapToObj(
                          figure ->
                              String.format(
                                  console.language().locale(), "%,d", Math.round(figure))))
              .toList());
    }
    int[] widths = new int[titles.size()];
    Arrays.setAll(
        widths,
        column -> GAP + rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    out.println();
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        out.print(" ".repeat(widths[column] - row.get(column).length()) + row.get(column));
      }
      out.println();
    }
  }

  private void println(Message message) {
    out.println(console.word(message));
  }
}
