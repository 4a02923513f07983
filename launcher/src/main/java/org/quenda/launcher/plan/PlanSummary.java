package org.quenda.launcher.plan;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import org.quenda.sheets.plans.Assumptions;
import org.quenda.sheets.plans.NextAction;
import org.quenda.sheets.plans.Report;
import org.quenda.sheets.plans.Text;
import org.quenda.sheets.plans.Totals;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.management.ManagementModels;

/** The short account of a planning that the terminal shows. */
final class PlanSummary {
  private static final int STANDS_SHOWN = 15;
  private static final String ROW = "  %-28s %14s %24s";

  private PlanSummary() {}

  static void print(Report report, PrintWriter out) {
    out.println("Plans for " + report.title() + ", as of " + report.terms().year());
    report.cautions().forEach(out::println);
    report.notes().forEach(out::println);
    if (report.totals().stands() > 0) {
      printTotals(report.totals(), out);
      out.println(
          "Custom is no thinning, and felling at "
              + Assumptions.customAges(report.terms())
              + ". The field rule is the paper's, asked every year, for "
              + ManagementModels.PUBLISHED.species().name()
              + " only.");
      printSoonest(report, out);
    }
    out.flush();
  }

  private static void printTotals(Totals totals, PrintWriter out) {
    Map<String, Function<Totals.Group, String>> rows = new LinkedHashMap<>();
    rows.put("", group -> group == totals.trusted() ? "planned" : "to check on the ground");
    rows.put("Stands", group -> Text.whole(group.stands()));
    rows.put("Area, ha", group -> String.format(Locale.ROOT, "%,.1f", group.hectares()));
    rows.put("Value, €", group -> Text.whole(group.value()));
    for (Explanation.Alternative alternative : Explanation.Alternative.values()) {
      rows.put(
          "Gain over " + alternative.words() + ", €",
          group ->
              group.canCompareWith(alternative) ? Text.whole(group.gainOver(alternative)) : "-");
    }
    out.println();
    rows.forEach(
        (label, figure) ->
            out.println(
                ROW.formatted(
                        label,
                        figure.apply(totals.trusted()),
                        totals.toCheck().stands() == 0 ? "" : figure.apply(totals.toCheck()))
                    .stripTrailing()));
  }

  /** The soonest actions, those that can be trusted first. */
  private static void printSoonest(Report report, PrintWriter out) {
    record Entry(boolean doubtful, int year, int row, String text) {}
    TreeSet<Entry> soonest =
        new TreeSet<>(
            Comparator.comparing(Entry::doubtful)
                .thenComparingInt(Entry::year)
                .thenComparingInt(Entry::row));
    report.forEachPlan(
        plan -> {
          NextAction next = NextAction.of(plan);
          soonest.add(
              new Entry(
                  !plan.doubts().isEmpty(),
                  next.year(),
                  plan.row().row(),
                  plan.row().id() + ": " + next.text()));
          if (soonest.size() > STANDS_SHOWN) {
            soonest.pollLast();
          }
        });
    out.println();
    soonest.forEach(entry -> out.println(entry.text()));
    if (report.totals().stands() > STANDS_SHOWN) {
      out.println(
          "...and "
              + Text.count(report.totals().stands() - STANDS_SHOWN, "more stand")
              + ", which --out FILE lists.");
    }
  }
}
