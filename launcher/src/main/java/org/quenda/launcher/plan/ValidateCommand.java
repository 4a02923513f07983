package org.quenda.launcher.plan;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.launcher.PricesOption;
import org.quenda.planning.stand.FirstFew;
import org.quenda.planning.stand.MeasuredGrowth;
import org.quenda.sheets.stands.Remeasurement;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Species;
import org.quenda.simulator.StandState;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quenda validate}: compares the model's growth with that of remeasured plots. */
@Command(
    name = "validate",
    description =
        "Checks the growth model against plots that were measured twice, and reports its bias, its error, and how many plots the ranges hold.",
    footer = {"%nExample:", "  ./quenda validate examples/remeasured.csv"})
public final class ValidateCommand implements Callable<Integer> {

  private record Measure(Message name, ToDoubleFunction<StandState> of) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure(Message.of("validate-height"), StandState::dominantHeight),
          new Measure(Message.of("validate-trees"), StandState::trees),
          new Measure(Message.of("validate-basal-area"), StandState::basalArea));

  private static final int PLOTS_NAMED = 50;

  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A stands file with basal areas, in which each plot has a row, under one id, for each measurement.")
  private List<Path> files = List.of();

  @Option(
      names = "--prices",
      paramLabel = "I/II/III",
      converter = PricesOption.class,
      description =
          "By which the logs are valued, in €/m³ (default: 90/50/18). Only their ratios count.")
  private Prices prices = new Prices(90, 50, 18);

  @Mixin private ReadingOptions reading = new ReadingOptions();

  public ValidateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Remeasurement.Found found = readAll();
    found.notes().forEach(console::say);
    int status =
        ReadingOptions.showBadRows(
            found.badRows(),
            console::say,
            count -> Message.of("validate-more-bad-rows", "count", count));
    println(
        Message.of("validate-found", "measurements", found.rows(), "pairs", found.pairs().size()));
    List<MeasuredGrowth> pairs = found.pairs().stream().map(Remeasurement::growth).toList();
    printLeftOut(found.pairs());

    List<MeasuredGrowth> usable = pairs.stream().filter(pair -> pair.flaw().isEmpty()).toList();
    if (usable.isEmpty()) {
      throw new CommandFailure(Message.of("validate-no-plot"));
    }
    for (Species species : Species.ALL) {
      List<MeasuredGrowth> own =
          usable.stream().filter(pair -> pair.before().species().equals(species)).toList();
      List<MeasuredGrowth> withNoNewTrees =
          own.stream()
              .filter(pair -> pair.after().treesPerHa() <= pair.before().treesPerHa())
              .toList();
      printErrors(Message.species(species), own);
      if (withNoNewTrees.size() < own.size()) {
        printErrors(Message.of("validate-no-new-trees"), withNoNewTrees);
      }
    }
    console.out().println();
    println(Message.of("validate-legend"));
    new RevenueReport(console, prices)
        .print(found.pairs().stream().filter(pair -> pair.growth().flaw().isEmpty()).toList());
    return status;
  }

  /** Both measurements of a plot must be in one file. */
  private Remeasurement.Found readAll() throws IOException {
    List<Remeasurement.Found> each = new ArrayList<>();
    for (Path file : files) {
      each.add(reading.read(file, Remeasurement::read));
    }
    return new Remeasurement.Found(
        each.stream().flatMap(found -> found.pairs().stream()).toList(),
        each.stream().mapToInt(Remeasurement.Found::rows).sum(),
        each.stream().flatMap(found -> found.badRows().stream()).toList(),
        each.stream().flatMap(found -> found.notes().stream()).toList());
  }

  /** Prints each reason for which pairs are left out, with the first of their plots. */
  private void printLeftOut(List<Remeasurement> pairs) {
    Map<String, List<String>> plotsByFlaw = new TreeMap<>();
    for (Remeasurement pair : pairs) {
      pair.growth()
          .flaw()
          .ifPresent(
              flaw ->
                  plotsByFlaw
                      .computeIfAbsent(console.word(flaw), unused -> new ArrayList<>())
                      .add(pair.plot()));
    }
    plotsByFlaw.forEach(
        (flaw, plots) -> {
          println(Message.of("validate-left-out", "count", plots.size(), "reason", flaw));
          List<String> named = plots.stream().distinct().toList();
          console.out().print("  ");
          println(
              Message.of(
                  "remeasurement-plots",
                  "count",
                  named.size(),
                  "plots",
                  FirstFew.of(named, PLOTS_NAMED)));
        });
  }

  private void printErrors(Message title, List<MeasuredGrowth> pairs) {
    if (pairs.isEmpty()) {
      return;
    }
    PrintWriter out = console.out();
    Locale locale = console.language().locale();
    String years = String.format(locale, "%.1f", mean(pairs, MeasuredGrowth::years));
    out.println();
    println(Message.of("validate-group", "title", title, "pairs", pairs.size(), "years", years));
    out.printf(
        "%34s %9s %17s%n",
        console.word(Message.of("validate-measured")),
        console.word(Message.of("validate-bias")),
        console.word(Message.of("validate-error")));
    for (Measure measure : MEASURES) {
      ToDoubleFunction<MeasuredGrowth> measured =
          pair -> measure.of().applyAsDouble(pair.after().start());
      ToDoubleFunction<MeasuredGrowth> miss =
          pair -> measure.of().applyAsDouble(pair.predicted()) - measured.applyAsDouble(pair);
      double level = mean(pairs, measured);
      double bias = mean(pairs, miss);
      double error = sqrt(mean(pairs, pair -> pow(miss.applyAsDouble(pair), 2)));
      out.printf(
          locale,
          "  %-22s %9.1f %+9.1f %+6.0f%% %9.1f %6.0f%%%n",
          console.word(measure.name()),
          level,
          bias,
          100 * bias / level,
          error,
          100 * error / level);
    }
  }

  private void println(Message message) {
    console.out().println(console.word(message));
  }

  private static double mean(List<MeasuredGrowth> pairs, ToDoubleFunction<MeasuredGrowth> figure) {
    return pairs.stream().mapToDouble(figure).average().orElseThrow();
  }
}
