package org.quenda.launcher.plan;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Function;
import org.quenda.launcher.Console;
import org.quenda.launcher.Faults;
import org.quenda.planning.estate.ForestTotals;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Totals;
import org.quenda.sheets.reports.ForestSummary;
import org.quenda.sheets.reports.PlanReport;
import org.quenda.sheets.reports.SummaryFigure;
import org.quenda.sheets.reports.TermsText;
import org.quenda.simulator.management.ManagementModels;
import org.quenda.simulator.message.Message;

/** Prints the short account of a report: its cautions, its totals and the soonest work. */
final class PlanSummary {
  private static final int STANDS_SHOWN = 15;
  private static final int PARTS_SHOWN = 15;
  private static final int GAP = 3;
  private static final int LEAST_LABEL_WIDTH = 28;

  /** A plan, and whether its stand must be checked on the ground, which is slow to work out. */
  private record Listed(Plan plan, boolean toCheck) {}

  private static final Comparator<Listed> TRUSTED_AND_SOONEST_FIRST =
      Comparator.comparing(Listed::toCheck)
          .thenComparing(
              listed -> listed.plan().actionYear(), Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparingInt(listed -> listed.plan().known().details().row());

  private final PlanReport report;
  private final Console console;
  private final PrintWriter out;

  PlanSummary(PlanReport report, Console console, PrintWriter out) {
    this.report = report;
    this.console = console;
    this.out = out;
  }

  void print() {
    println(report.headline());
    ForestSummary forest = new ForestSummary(report);
    forest.overview().forEach(this::println);
    report.cautions().forEach(this::println);
    report.notes().forEach(this::println);
    printStock(forest);
    if (report.totals().stands() > 0) {
      out.println();
      printTotals();
      println(
          Message.of(
              "plan-alternatives",
              "ages",
              TermsText.customAges(report.terms()),
              "species",
              Message.species(ManagementModels.PUBLISHED.species())));
      out.println();
      printSoonest();
    }
    out.flush();
  }

  private void printStock(ForestSummary forest) {
    if (forest.divisions().isEmpty()) {
      return;
    }
    out.println();
    printStockRow(Message.verbatim(""), figure -> console.word(figure.title()));
    printPart(forest.total());
    for (ForestSummary.Division division : forest.divisions()) {
      println(division.title());
      division.parts().stream().limit(PARTS_SHOWN).forEach(this::printPart);
      if (division.parts().size() > PARTS_SHOWN) {
        println(Message.of("plan-more-parts", "count", division.parts().size() - PARTS_SHOWN));
      }
    }
    println(forest.aboutStock());
  }

  private void printPart(ForestTotals.Part part) {
    printStockRow(
        part.name(),
        figure -> {
          Number value = figure.of().apply(part);
          return value == null
              ? "-"
              : String.format(
                  console.language().locale(),
                  "%,." + figure.decimals() + "f",
                  value.doubleValue());
        });
  }

  private void printStockRow(Message label, Function<ForestSummary.Figure, String> cell) {
    String name = console.word(label);
    out.print("  " + name + " ".repeat(Math.max(0, LEAST_LABEL_WIDTH - name.length())));
    for (ForestSummary.Figure figure : ForestSummary.FIGURES) {
      String text = cell.apply(figure);
      out.print(
          " ".repeat(Math.max(1, console.word(figure.title()).length() + GAP - text.length()))
              + text);
    }
    out.println();
  }

  private void printTotals() {
    Totals totals = report.totals();
    List<SummaryFigure> figures = SummaryFigure.all(Message.of("title-value"));
    int labelWidth =
        figures.stream()
            .mapToInt(figure -> console.word(figure.label()).length())
            .reduce(LEAST_LABEL_WIDTH, Math::max);
    printRow(
        " ".repeat(labelWidth),
        console.word(Message.of("plan-planned")),
        console.word(Message.of("plan-to-check")));
    for (SummaryFigure figure : figures) {
      String label = console.word(figure.label());
      printRow(
          label + " ".repeat(labelWidth - label.length()),
          text(figure, totals.trusted()),
          text(figure, totals.toCheck()));
    }
  }

  private void printRow(String label, String trusted, String toCheck) {
    out.printf("  %s %14s", label, trusted);
    out.println(report.totals().toCheck().stands() == 0 ? "" : " %24s".formatted(toCheck));
  }

  private String text(SummaryFigure figure, Totals.Group group) {
    Number value = figure.roundedFor(group);
    if (value == null) {
      return "-";
    }
    Locale locale = console.language().locale();
    return figure.decimals() == 0
        ? String.format(locale, "%,d", Math.round(value.doubleValue()))
        : String.format(
            locale, "%,." + figure.decimalsFor(value.doubleValue()) + "f", value.doubleValue());
  }

  private void printSoonest() {
    TreeSet<Listed> soonest = new TreeSet<>(TRUSTED_AND_SOONEST_FIRST);
    report.forEachPlan(
        plan -> {
          soonest.add(new Listed(plan, !plan.doubts().isEmpty()));
          if (soonest.size() > STANDS_SHOWN) {
            soonest.pollLast();
          }
        });
    soonest.stream()
        .map(Listed::plan)
        .forEach(
            plan -> out.println(console.word(Faults.of(plan.id(), NextAction.of(plan).text()))));
    int notShown = report.totals().stands() - soonest.size();
    if (notShown > 0) {
      println(Message.of("plan-more-stands", "count", notShown));
    }
  }

  private void println(Message message) {
    out.println(console.word(message));
  }
}
