package org.quenda.launcher.backtest;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.quenda.launcher.Console;
import org.quenda.messages.DateMessage;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.PriceVolatility;
import org.quenda.simulator.message.Message;

/** Prints the spread of a backtest's outcomes, and how little it proves. */
public final class BacktestSummary {
  private static final List<Way> RIVALS = List.of(Way.REPLAN, Way.LEAST_OFFER);
  private static final int GAP = 3;

  private final Backtest backtest;
  private final List<Case> cases;
  private final Console console;
  private final PrintWriter out;

  public BacktestSummary(Backtest backtest, List<Case> cases, Console console) {
    this.backtest = backtest;
    this.cases = cases;
    this.console = console;
    out = console.out();
  }

  public void print() {
    printScope();
    List<Case> cut = cases.stream().filter(Case::hasCuts).toList();
    List<Case> counted = cut.stream().filter(each -> each.gainPercent(Way.FIXED) != null).toList();
    if (cut.size() < cases.size()) {
      println(Message.of("backtest-uncut-cases", "count", cases.size() - cut.size()));
    }
    if (counted.size() < cut.size()) {
      println(Message.of("backtest-worthless-cases", "count", cut.size() - counted.size()));
    }
    out.println();
    if (counted.isEmpty()) {
      println(Message.of("backtest-nothing-to-compare"));
    } else {
      printSpread(counted);
      printCautions(counted);
    }
    out.flush();
  }

  private void printScope() {
    List<List<PriceDay>> days = backtest.daysByStart();
    MarketSettings settings = backtest.replay().settings();
    println(
        Message.of(
            "backtest-scope",
            "cases",
            cases.size(),
            "stands",
            cases.size() / days.size(),
            "starts",
            days.size(),
            "first",
            DateMessage.of(days.get(0).get(0).date()),
            "last",
            DateMessage.of(days.get(days.size() - 1).get(0).date()),
            "end",
            DateMessage.of(backtest.replay().last())));
    println(Message.of("backtest-money", "inflation", settings.inflationPercent()));
    List<PriceVolatility> volatilities = days.get(0).stream().map(PriceDay::volatility).toList();
    List<Double> estimates =
        volatilities.stream()
            .filter(each -> each.source() == PriceVolatility.Source.ESTIMATED)
            .map(PriceVolatility::percent)
            .toList();
    if (settings.volatilityPercent() != null) {
      println(Message.of("backtest-volatility-given", "percent", settings.volatilityPercent()));
    } else if (estimates.isEmpty()) {
      println(Message.of("backtest-volatility-none"));
    } else {
      println(
          Message.of(
              "backtest-volatility-estimated",
              "least",
              Collections.min(estimates),
              "most",
              Collections.max(estimates)));
      if (estimates.size() < volatilities.size()) {
        println(
            Message.of(
                "backtest-volatility-late",
                "date",
                DateMessage.of(
                    days.get(0).stream()
                        .filter(
                            day -> day.volatility().source() == PriceVolatility.Source.ESTIMATED)
                        .findFirst()
                        .orElseThrow()
                        .date())));
      }
    }
  }

  private void printSpread(List<Case> counted) {
    println(Message.of("backtest-table-title", "count", counted.size()));
    List<Spread> spreads = RIVALS.stream().map(way -> Spread.of(way, counted)).toList();
    Map<String, List<String>> rows = new LinkedHashMap<>();
    rows.put("", RIVALS.stream().map(way -> console.word(way.title())).toList());
    BiConsumer<Message, Function<Spread, String>> add =
        (title, cell) -> rows.put(console.word(title), spreads.stream().map(cell).toList());
    add.accept(Message.of("backtest-mean"), spread -> percent(spread.mean()));
    add.accept(Message.of("backtest-median"), spread -> percent(spread.median()));
    add.accept(Message.of("backtest-low"), spread -> percent(spread.low()));
    add.accept(Message.of("backtest-high"), spread -> percent(spread.high()));
    add.accept(Message.of("backtest-worst"), spread -> percent(spread.worst()));
    add.accept(Message.of("backtest-lost"), spread -> format("%.0f%%", spread.lostPercent()));
    add.accept(
        Message.of("backtest-mean-euros"),
        spread -> format("%+,d", 10 * Math.round(spread.meanEuros() / 10)));
    int labelWidth = rows.keySet().stream().mapToInt(String::length).max().orElseThrow();
    int cellWidth =
        GAP
            + rows.values().stream()
                .flatMap(List::stream)
                .mapToInt(String::length)
                .max()
                .orElseThrow();
    rows.forEach(
        (label, cells) -> {
          out.print("  " + label + " ".repeat(labelWidth - label.length()));
          cells.forEach(cell -> out.print(" ".repeat(cellWidth - cell.length()) + cell));
          out.println();
        });
    out.println();
  }

  private void printCautions(List<Case> counted) {
    long standing =
        counted.stream()
            .filter(each -> !each.courses().values().stream().allMatch(Case.Course::isFelled))
            .count();
    if (standing > 0) {
      println(Message.of("backtest-still-standing", "count", standing));
    }
    println(Message.of("backtest-few-trials", "trials", backtest.independentTrials()));
    println(Message.of("backtest-no-promise"));
  }

  private String percent(double gain) {
    return format("%+.1f%%", Math.round(10 * gain) / 10.0);
  }

  private String format(String pattern, Number value) {
    return String.format(console.language().locale(), pattern, value);
  }

  private void println(Message line) {
    out.println(console.word(line));
  }
}
