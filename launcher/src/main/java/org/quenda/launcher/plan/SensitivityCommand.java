package org.quenda.launcher.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quenda.events.JsonBinding;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.launcher.Threads;
import org.quenda.launcher.WrongCall;
import org.quenda.planning.sensitivity.CutsToMeasure;
import org.quenda.planning.sensitivity.Effect;
import org.quenda.planning.sensitivity.Sensitivity;
import org.quenda.planning.sensitivity.Survey;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quenda sensitivity}: what the plans of a file rest on, with no server. */
@Command(
    name = "sensitivity",
    description =
        "Shows how a file's value and next actions move with prices, the rate, the land value and"
            + " fire, and lists the stands worth measuring.",
    footer = {
      "%nExample:",
      "  ./quenda sensitivity examples/estate.csv --regime conventional --rate 3 --prices 90/50/18"
    })
public final class SensitivityCommand implements Callable<Integer> {
  private static final int LEAST_SAMPLE = 30;
  private static final int STANDS_NAMED = 10;

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The stands, as for quenda plan.")
  private Path file = Path.of("");

  @Mixin private TermsOptions termsOptions = new TermsOptions();
  @Mixin private TablesOptions tablesOptions = new TablesOptions();
  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Mixin private StandsOptions standsOptions = new StandsOptions();

  @Option(names = "--stand", paramLabel = "ID", description = "Only this stand.")
  private @Nullable String standId;

  @Option(
      names = "--sample",
      paramLabel = "STANDS",
      description = "The most stands to plan in each scenario (default: 300). More are sampled.")
  private int sample = Survey.MOST_PICKS;

  @Option(
      names = "--json",
      description = "Write each scenario as a JSON line, in place of the text.")
  private boolean json;

  @Mixin private Threads threads = new Threads();

  public SensitivityCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (sample < LEAST_SAMPLE) {
      throw new WrongCall(Message.of("sensitivity-sample-too-small", "least", LEAST_SAMPLE));
    }
    TablesOptions.Tables tables =
        tablesOptions.addTo(WrongCall.unlessValid(termsOptions::terms), reading.decimalMark());
    StandFile read = standsOptions.read(file, reading, tables.terms());
    List<EstateStand> stands =
        read.allStands().stream()
            .map(StandRow::toEstateStand)
            .filter(stand -> standId == null || stand.id().equals(StandId.tidy(standId)))
            .toList();
    tables.faults().forEach(console::say);
    int status =
        ReadingOptions.showBadRows(
            read.badRows(),
            console::say,
            count -> Message.of("plan-more-bad-rows", "count", count));
    if (standId != null && stands.isEmpty()) {
      throw new CommandFailure(Message.of("sensitivity-no-such-stand", "id", standId));
    }
    FileSensitivity analysis = new FileSensitivity(console, tables.terms(), threads.count());
    analysis.survey(stands, sample, standId != null);
    Sensitivity found = analysis.tryScenarios();
    if (json) {
      found.effects().forEach(effect -> console.out().print(JsonBinding.write(effect) + "\n"));
    } else {
      print(found);
      print(analysis.toMeasure());
    }
    return tables.faults().isEmpty() ? status : 1;
  }

  private void print(Sensitivity found) {
    Survey survey = found.survey();
    LikelyRange range = survey.range().rounded();
    print(
        Message.of(
            "sensitivity-summary",
            "stands",
            survey.counted(),
            "value",
            LikelyRange.roundedEstimate(survey.value()),
            "low",
            range.low(),
            "high",
            range.high(),
            "leftOut",
            survey.leftOut()));
    if (survey.isSample()) {
      print(
          Message.of(
              "sensitivity-sampled",
              "picked",
              survey.picks().size(),
              "error",
              LikelyRange.roundedEstimate(found.samplingError())));
    }
    print(found.aboutValue());
    print(found.aboutAction());
    console.out().println();
    for (Effect effect : found.effects()) {
      Message scenario = effect.scenario().describe();
      if (effect.value() != null) {
        print(
            Message.of(
                "sensitivity-line",
                "scenario",
                scenario,
                "value",
                LikelyRange.roundedEstimate(effect.value()),
                "stands",
                effect.standsChanging()));
      }
      if (!effect.unplanned().isEmpty()) {
        print(
            Message.of(
                "sensitivity-line-unplanned",
                "scenario",
                scenario,
                "stands",
                effect.unplanned().size()));
      }
    }
  }

  private void print(CutsToMeasure cuts) {
    console.out().println();
    print(Message.of("measure-summary", "stands", cuts.stands(), "undated", cuts.undated()));
    cuts.first().stream()
        .limit(STANDS_NAMED)
        .map(
            entry ->
                Message.of(
                    "measure-line",
                    "id",
                    entry.id(),
                    "year",
                    entry.year(),
                    "narrowing",
                    LikelyRange.roundedEstimate(entry.narrowing()),
                    "reason",
                    entry.reason()))
        .forEach(this::print);
  }

  private void print(Message message) {
    console.out().println(console.word(message));
  }
}
