package org.quenda.launcher.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.launcher.Faults;
import org.quenda.launcher.OrderedExecutor;
import org.quenda.launcher.OutputFile;
import org.quenda.launcher.Progress;
import org.quenda.launcher.Threads;
import org.quenda.launcher.WrongCall;
import org.quenda.launcher.backtest.Backtest;
import org.quenda.launcher.backtest.BacktestSummary;
import org.quenda.launcher.backtest.Case;
import org.quenda.launcher.backtest.DecisionFormat;
import org.quenda.launcher.backtest.PriceReplay;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.plan.Terms;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code quenda backtest}: replays a price history over a file of stands, with no server. */
@Command(
    name = "backtest",
    description =
        "Replays a price history over some stands, and compares felling in a fixed year, planning again at each price, and selling at the least offer.",
    footer = {
      "%nExample:",
      "  ./quenda backtest examples/estate.csv examples/prices-long.csv --rate 3 --regime conventional"
    },
    modelTransformer = BacktestCommand.WithoutPrices.class)
public final class BacktestCommand implements Callable<Integer> {

  /**
   * Takes away those of {@code quenda plan}'s options that the price history stands in for, and
   * rewords some.
   */
  static final class WithoutPrices implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      Stream.of(
              "--prices",
              "--spot",
              "--species-prices",
              "--table-prices",
              "--custom-age",
              "--growth-errors")
          .forEach(name -> command.remove(command.findOption(name)));
      describe(
          command,
          "--half-life",
          "The years in which prices come halfway back to the long run (default: 2).");
      describe(
          command,
          "--volatility",
          "How far prices stray from the long run (default: estimated from those known by each date).");
      describe(
          command,
          "--as-of",
          "The year to which the stands are grown, before they are put at each start date (default: this one).");
      return command;
    }

    private static void describe(CommandSpec command, String name, String description) {
      OptionSpec option = command.findOption(name);
      command.remove(option).addOption(option.toBuilder().description(description).build());
    }
  }

  private final Console console;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "STANDS",
      description = "A file of stands, as for quenda plan.")
  private Path standsFile = Path.of("");

  @Parameters(index = "1", paramLabel = "PRICES", description = "A row a date: date, I, II, III.")
  private Path pricesFile = Path.of("");

  @Mixin(name = "terms")
  private TermsOptions termsOptions = new TermsOptions();

  @Mixin private HistoryOptions historyOptions = new HistoryOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write every decision: a .csv or .jsonl file.")
  private @Nullable Path out;

  @Mixin private TablesOptions tablesOptions = new TablesOptions();

  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Mixin private StandsOptions standsOptions = new StandsOptions();

  @Mixin private Threads threads = new Threads();

  public BacktestCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    CommandSpec command = Objects.requireNonNull(spec);
    // Terms need some prices. Each decision replaces them with those of its day.
    Objects.requireNonNull(command.mixins().get("terms"))
        .findOption("--prices")
        .setValue(new Prices(1, 1, 1));
    Terms withoutTables = WrongCall.unlessValid(termsOptions::terms);
    double halfLife = command.findOption("--half-life").getValue();
    MarketSettings settings =
        WrongCall.unlessValid(
            () ->
                historyOptions.settings(
                    withoutTables.economics().priceBasis(),
                    halfLife,
                    command.findOption("--volatility").getValue()));
    int starts = WrongCall.unlessValid(historyOptions::starts);
    int monthsApart = WrongCall.unlessValid(historyOptions::monthsApart);
    DecisionFormat format = out == null ? null : formatOf(out);
    HistoryOptions.History history =
        HistoryOptions.read(
            pricesFile,
            command.findOption("--answer").getValue(),
            Objects.requireNonNullElse(withoutTables.tonnesPerCubicMetre(), 1.0),
            console);
    PriceReplay replay =
        orRefuse(pricesFile, () -> new PriceReplay(history.prices(), settings, monthsApart));
    TablesOptions.Tables tables = tablesOptions.addTo(withoutTables, reading.decimalMark());
    StandFile stands = standsOptions.read(standsFile, reading, tables.terms());
    Stream.of(stands.noteTexts(), tables.notes(), tables.faults())
        .flatMap(List::stream)
        .forEach(console::say);

    List<BadRow> badRows = new ArrayList<>(stands.badRows());
    Map<StandRow, Request> requests = requestsFor(stands, tables.terms(), badRows);
    Backtest backtest = orRefuse(standsFile, () -> new Backtest(replay, starts, requests.size()));
    List<Case> cases = run(backtest, requests, badRows);
    badRows.sort(Comparator.comparingInt(BadRow::row));
    ReadingOptions.showBadRows(
        badRows, console::say, count -> Message.of("backtest-more-notes", "count", count));
    if (cases.isEmpty()) {
      throw new CommandFailure(Faults.of(standsFile.toString(), Message.of("backtest-no-stands")));
    }
    new BacktestSummary(backtest, cases, console).print();
    if (out != null && format != null) {
      try (OutputFile output = new OutputFile(out)) {
        format.write(cases, output.stream());
        output.commit();
      }
      console.say(Message.of("plan-wrote", "file", out));
    }
    return badRows.isEmpty() && history.allGood() && tables.faults().isEmpty() ? 0 : 1;
  }

  /**
   * Returns the stands that can be tested, says how many have no felling to decide on, and adds the
   * bad ones.
   */
  private Map<StandRow, Request> requestsFor(StandFile stands, Terms terms, List<BadRow> badRows) {
    Set<Integer> named = badRows.stream().map(BadRow::row).collect(Collectors.toSet());
    Map<StandRow, Request> requests = new LinkedHashMap<>();
    int leftOut = 0;
    for (StandRow row : stands.allStands()) {
      try {
        Request request = terms.requestFor(row.toEstateStand());
        if (Backtest.appliesTo(request)) {
          requests.put(row, request);
        } else {
          leftOut++;
        }
      } catch (InvalidInputException e) {
        if (!named.contains(row.row())) {
          if (row.measured().hasGrowthModel()) {
            badRows.add(BadRow.of(row.id(), row.row(), e));
          } else {
            leftOut++;
          }
        }
      }
    }
    if (leftOut > 0) {
      console.say(Message.of("backtest-stands-left-out", "count", leftOut));
    }
    return requests;
  }

  private List<Case> run(Backtest backtest, Map<StandRow, Request> requests, List<BadRow> badRows) {
    List<Case> cases = new ArrayList<>();
    if (requests.isEmpty()) {
      return cases;
    }
    try (Progress progress =
            new Progress(console, console.word(Message.of("title-stands")), 0, requests.size());
        OrderedExecutor<Map.Entry<StandRow, Backtest.StandCases>> executor =
            new OrderedExecutor<>(
                threads.count(),
                done -> {
                  cases.addAll(done.getValue().cases());
                  Optional.ofNullable(done.getValue().failure())
                      .ifPresent(
                          failure ->
                              badRows.add(
                                  BadRow.of(done.getKey().id(), done.getKey().row(), failure)));
                  progress.step();
                })) {
      requests.forEach(
          (row, request) -> executor.submit(() -> Map.entry(row, backtest.run(row.id(), request))));
      executor.await();
    }
    return cases;
  }

  /**
   * Refuses, before any work, an output that has no format, is one of the inputs, or cannot be
   * written.
   */
  private DecisionFormat formatOf(Path output) throws IOException {
    String name = output.toString().toUpperCase(Locale.ROOT);
    Optional<DecisionFormat> format =
        Arrays.stream(DecisionFormat.values())
            .filter(known -> name.endsWith("." + known))
            .findFirst();
    Message unfit = Faults.of("--out", Message.of("backtest-out-unfit"));
    if (format.isEmpty()) {
      throw new WrongCall(unfit);
    }
    Inputs.of(standsFile, standsOptions, tablesOptions)
        .and(pricesFile)
        .requireOtherFile(output, unfit);
    return format.get();
  }

  private static <T> T orRefuse(Path file, Supplier<T> fromFile) {
    try {
      return fromFile.get();
    } catch (InvalidInputException e) {
      throw new CommandFailure(Faults.of(file.toString(), e.text()));
    }
  }
}
