package org.quenda.launcher.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quenda.launcher.Console;
import org.quenda.planning.stand.RevenueErrors;
import org.quenda.sheets.reports.TermsText;
import org.quenda.sheets.stands.Remeasurement;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.GrowthErrors;

/** Prints how far felling revenue lay from its forecast, and how many plots the ranges hold. */
record RevenueReport(Console console, Prices prices) {
  /** A plot of Spain's National Forest Inventory: its province, and then its number. */
  private static final Pattern INVENTORY_PLOT = Pattern.compile("(\\d{1,2})_\\d+");

  /** Prints the report of pairs that have no flaw. */
  void print(List<Remeasurement> usable) {
    RevenueErrors errors = errorsOf(usable);
    if (errors.pairs() == 0) {
      return;
    }
    console.out().println();
    println(Message.of("validate-revenue", "prices", TermsText.inCents(prices)));
    printRow(
        "",
        Stream.of(
                Message.of("validate-pairs"),
                Message.of("validate-median-ratio"),
                Message.of("validate-log-error"),
                Message.of("validate-held"))
            .map(console::word)
            .toList());
    Locale locale = console.language().locale();
    for (RevenueErrors.Group group : errors.groups()) {
      printRow(
          console.word(titleOf(group)),
          List.of(
              String.valueOf(group.pairs()),
              String.format(locale, "%.2f", group.medianRatio()),
              String.format(locale, "%.2f", group.error()),
              group.held() + " (" + percent(group.held(), group.pairs()) + "%)"));
    }
    if (errors.pairs() < usable.size()) {
      println(Message.of("validate-no-logs", "count", usable.size() - errors.pairs()));
    }
    GrowthErrors fitted = errors.fitted();
    println(
        fitted.equals(GrowthErrors.USUAL)
            ? Message.of("validate-usual-errors-stay", "least", RevenueErrors.LEAST_PAIRS)
            : Message.of(
                "validate-fitted",
                "stocked",
                fitted.stocked(),
                "sparse",
                fitted.sparse(),
                "percent",
                percent(errors.heldBy(fitted), errors.pairs()),
                "least",
                RevenueErrors.LEAST_PAIRS,
                "option",
                "--growth-errors " + fitted.stocked() + "/" + fitted.sparse()));
    printProvinces(usable);
  }

  /**
   * Errors that are fitted on the very plots that test them flatter, so each province is also
   * tested by the others'.
   */
  private void printProvinces(List<Remeasurement> usable) {
    Map<String, List<Remeasurement>> byProvince = new TreeMap<>();
    for (Remeasurement pair : usable) {
      Matcher plot = INVENTORY_PLOT.matcher(pair.plot());
      if (!plot.matches()) {
        return;
      }
      byProvince.computeIfAbsent(plot.group(1), province -> new ArrayList<>()).add(pair);
    }
    Map<String, RevenueErrors> parts = new TreeMap<>();
    byProvince.forEach((province, pairs) -> parts.put(province, errorsOf(pairs)));
    parts.values().removeIf(part -> part.pairs() == 0);
    if (parts.size() < 2) {
      return;
    }
    Map<String, Integer> held = RevenueErrors.heldWhenLeftOut(parts);
    List<Message> provinces = new ArrayList<>();
    parts.forEach(
        (province, part) ->
            provinces.add(
                Message.of(
                    "validate-province",
                    "province",
                    province,
                    "held",
                    held.getOrDefault(province, 0),
                    "pairs",
                    part.pairs())));
    println(
        Message.of(
            "validate-left-out-in-turn",
            "percent",
            percent(
                held.values().stream().mapToInt(count -> count).sum(),
                parts.values().stream().mapToInt(RevenueErrors::pairs).sum()),
            "provinces",
            provinces));
  }

  private RevenueErrors errorsOf(List<Remeasurement> pairs) {
    // Revenue is not discounted, so any rate will do.
    return RevenueErrors.of(
        pairs.stream().map(Remeasurement::growth).toList(), Economics.of(3, prices));
  }

  private static Message titleOf(RevenueErrors.Group group) {
    Species species = group.species();
    Message trees = species == null ? Message.of("validate-all-plots") : Message.species(species);
    Boolean stocked = group.stocked();
    if (stocked == null) {
      return trees;
    }
    return stocked
        ? Message.of("validate-stocked", "trees", trees, "least", GrowthErrors.STOCKED_BASAL_AREA)
        : Message.of("validate-sparse", "trees", trees, "least", GrowthErrors.STOCKED_BASAL_AREA);
  }

  private static long percent(int part, int whole) {
    return Math.round(100.0 * part / whole);
  }

  private void printRow(String title, List<String> cells) {
    console
        .out()
        .printf(
            "  %-50s %6s %10s %8s %12s%n",
            title, cells.get(0), cells.get(1), cells.get(2), cells.get(3));
  }

  private void println(Message message) {
    console.out().println(console.word(message));
  }
}
