package org.quenda.sheets.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Everything that is written out of a planning.
 *
 * @param title what was planned, such as the name of its file
 * @param notes how the stands were read
 * @param lines gives all lines again each time, since they need not fit in memory at once
 */
public record Report(
    String title,
    Terms terms,
    List<String> notes,
    Totals totals,
    int badRows,
    Supplier<Stream<Line>> lines) {
  /** What a reader must know before any figure. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>(Assumptions.ofFile(totals));
    if (totals.stale() > 0) {
      cautions.add(
          0,
          "Out of date, and being planned again: "
              + Text.count(totals.stale(), "plan")
              + ", which may rest on other terms than these.");
    }
    if (badRows > 0) {
      cautions.add(Text.count(badRows, "row") + " could not be planned.");
    }
    cautions.add(Assumptions.ofMoney(terms));
    Assumptions.ofOldCosts(terms.economics()).ifPresent(cautions::add);
    cautions.add(Assumptions.NOT_CHECKED);
    return cautions;
  }

  void forEachLine(Consumer<Line> action) {
    try (Stream<Line> all = lines.get()) {
      all.forEachOrdered(action);
    }
  }

  public void forEachPlan(Consumer<Plan> action) {
    forEachLine(line -> Optional.ofNullable(line.plan()).ifPresent(action));
  }
}
