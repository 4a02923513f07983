package org.quenda.sheets.plans;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quenda.sheets.reports.PlanReport;
import org.quenda.simulator.message.Message;

/**
 * The plans of a file or an estate, ready to be written.
 *
 * @deprecated use {@link PlanReport}
 */
@Deprecated
public record Report(
    String title,
    Terms terms,
    List<String> notes,
    Totals totals,
    int badRows,
    Supplier<Stream<Line>> lines) {
  public List<String> cautions() {
    return delegate().cautions().stream().map(Message::english).toList();
  }

  public void forEachPlan(Consumer<Plan> action) {
    delegate().forEachPlan(plan -> action.accept(Plan.of(plan)));
  }

  PlanReport delegate() {
    return new PlanReport(
        title,
        terms.delegate(),
        notes.stream().map(Message::verbatim).toList(),
        totals.delegate(),
        badRows,
        () -> lines.get().map(Line::delegate));
  }
}
