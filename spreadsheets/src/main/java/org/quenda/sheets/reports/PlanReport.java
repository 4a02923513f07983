package org.quenda.sheets.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;
import org.quenda.planning.plan.OldCosts;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.plan.Totals;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;
import org.quenda.simulator.message.Message;

/**
 * The plans of a file or an estate, ready to be written by a {@link PlanFormat}.
 *
 * @param title what was planned, such as the name of its file
 * @param notes how the stands were read
 * @param badRows how many of the lines have no plan for a {@linkplain ReportLine#fault fault}
 * @param lines reads all lines anew at each call, since they need not fit in memory. The caller
 *     closes the stream
 * @param selection says which of an estate's stands the lines are; null for a file
 * @param shapes by the ids of their stands, for the formats that hold them
 */
public record PlanReport(
    String title,
    Terms terms,
    List<Message> notes,
    Totals totals,
    int badRows,
    Supplier<Stream<ReportLine>> lines,
    ReportedForest forest,
    @Nullable Message selection,
    Map<String, Shape> shapes) {

  /** Makes a report whose stands have no shapes. */
  public PlanReport(
      String title,
      Terms terms,
      List<Message> notes,
      Totals totals,
      int badRows,
      Supplier<Stream<ReportLine>> lines,
      ReportedForest forest,
      @Nullable Message selection) {
    this(title, terms, notes, totals, badRows, lines, forest, selection, Map.of());
  }

  /** Makes a report that reads its lines once, to add up their forest. */
  public PlanReport(
      String title,
      Terms terms,
      List<Message> notes,
      Totals totals,
      int badRows,
      Supplier<Stream<ReportLine>> lines) {
    this(title, terms, notes, totals, badRows, lines, ReportedForest.of(lines), null);
  }

  public PlanReport withSelection(Message other) {
    return new PlanReport(title, terms, notes, totals, badRows, lines, forest, other, shapes);
  }

  public PlanReport withShapes(Map<String, Shape> others) {
    return new PlanReport(title, terms, notes, totals, badRows, lines, forest, selection, others);
  }

  /** Returns the report's first line, with its title and its year. */
  public Message headline() {
    return Message.of("report-headline", "title", title, "year", terms.year());
  }

  /** Returns what a reader must know before any figure. */
  public List<Message> cautions() {
    List<Message> cautions = new ArrayList<>();
    if (totals.stale() > 0) {
      cautions.add(Message.of("report-stale-plans", "count", totals.stale()));
    }
    cautions.addAll(Cautions.aboutMissingValues(totals));
    if (badRows > 0) {
      cautions.add(Message.of("report-bad-rows", "count", badRows));
    }
    cautions.add(TermsText.money(terms));
    Warnings.aboutRate(terms.economics()).map(Warning::text).ifPresent(cautions::add);
    OldCosts.note(terms.economics()).ifPresent(cautions::add);
    cautions.add(RegimeText.regime(terms.regimes()));
    if (totals.eased() > 0) {
      cautions.add(Message.of("report-limits-eased", "count", totals.eased()));
    }
    cautions.addAll(RestrictionsText.of(totals));
    cautions.addAll(RangeText.ofTotal(totals.trusted(), forest.valueRange()));
    cautions.add(Cautions.PERMITS_NOT_CHECKED);
    return cautions;
  }

  public void forEachLine(Consumer<ReportLine> action) {
    try (Stream<ReportLine> all = lines.get()) {
      all.forEachOrdered(action);
    }
  }

  public void forEachPlan(Consumer<Plan> action) {
    forEachLine(line -> Optional.ofNullable(line.plan()).ifPresent(action));
  }
}
