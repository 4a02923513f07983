package org.quenda.launcher.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.lots.LotSheet;
import org.quenda.events.JsonBinding;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.launcher.OutputFile;
import org.quenda.launcher.WrongCall;
import org.quenda.maps.Shape;
import org.quenda.messages.Wording;
import org.quenda.planning.lots.Appraisal;
import org.quenda.planning.lots.AppraisedCut;
import org.quenda.planning.lots.Appraiser;
import org.quenda.planning.lots.Lot;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.Offer;
import org.quenda.planning.lots.OfferedStand;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.internal.AppraisalJson;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;
import org.quenda.worker.Planner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quenda offer}: judges an offer for cuts in a file's stands, with no server. */
@Command(
    name = "offer",
    description =
        "Tells whether to accept an offer for some cuts, and the least offer worth taking.",
    footer = {
      "%nExample:",
      "  ./quenda offer examples/estate.csv --rate 3 --prices 90/50/18 --volatility 10"
          + " --fell 'Pena Branca' --lump-sum 250000"
    })
public final class OfferCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description = "The stands, as for quenda plan. Those of the lot need their area.")
  private Path file = Path.of("");

  @Mixin private LotOptions lotOptions = new LotOptions();

  @Option(
      names = "--lot-sheet",
      paramLabel = "FILE.pdf",
      description = "Writes the sheet for buyers, which has no sum of money in it.")
  private @Nullable Path sheet;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The seller's name on that sheet (default: the file's name).")
  private @Nullable String title;

  @Option(names = "--json", description = "Writes every figure as JSON, as the server does.")
  private boolean json;

  @Mixin private TermsOptions termsOptions = new TermsOptions();
  @Mixin private TablesOptions tablesOptions = new TablesOptions();
  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Mixin private StandsOptions standsOptions = new StandsOptions();

  public OfferCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Offer offer = WrongCall.unlessValid(lotOptions::offer).orElse(null);
    if (sheet != null) {
      requireNewPdf(sheet);
    }
    TablesOptions.Tables tables =
        tablesOptions.addTo(WrongCall.unlessValid(termsOptions::terms), reading.decimalMark());
    Terms terms = tables.terms();
    StandFile stands = standsOptions.read(file, reading, terms);
    Stream.of(stands.descriptionTexts(), tables.notes(), tables.faults())
        .flatMap(List::stream)
        .forEach(console::say);
    Map<String, StandRow> rows = new HashMap<>();
    stands.allStands().forEach(row -> rows.putIfAbsent(StandId.tidy(row.id()), row));
    Lot lot =
        WrongCall.unlessValid(
            () ->
                lotOptions.lot(
                    id -> rows.containsKey(StandId.tidy(id)), terms.tonnesPerCubicMetre()));
    Appraisal appraisal;
    try {
      appraisal =
          new Appraiser(OfferCommand::search)
              .appraise(
                  lot,
                  lot.cuts().stream()
                      .map(cut -> offered(cut.stand(), rows, stands, terms))
                      .toList());
    } catch (InvalidInputException e) {
      throw new CommandFailure(e.text());
    }
    if (json) {
      console.out().print(JsonBinding.write(AppraisalJson.write(appraisal, offer)) + "\n");
    } else {
      OfferSummary.lines(appraisal, offer)
          .forEach(line -> console.out().print(Wording.in(console.language()).of(line) + "\n"));
    }
    if (sheet != null) {
      writeSheet(sheet, appraisal, terms, stands.shapes());
    }
    return 0;
  }

  private static Supplier<Result> search(Request request) {
    Result result = Planner.answer(request);
    return () -> result;
  }

  private static OfferedStand offered(
      String id, Map<String, StandRow> rows, StandFile stands, Terms terms) {
    for (BadRow bad : stands.badRows()) {
      if (bad.id() != null && id.equals(StandId.tidy(bad.id()))) {
        throw LotCut.refusal(id, bad.description());
      }
    }
    StandRow row = rows.get(id);
    if (row == null) {
      throw LotCut.refusal(id, Message.of("lot-stand-unknown"));
    }
    EstateStand known = row.toEstateStand();
    return new OfferedStand(
        known,
        terms.year(),
        () -> terms.requestFor(known),
        null,
        terms.economics().priceVolatilityPercent(),
        null);
  }

  private void requireNewPdf(Path output) throws IOException {
    Message unfit = Message.of("offer-sheet-is-no-pdf");
    if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
      throw new WrongCall(unfit);
    }
    Inputs.of(file, standsOptions, tablesOptions).requireOtherFile(output, unfit);
  }

  private void writeSheet(Path path, Appraisal appraisal, Terms terms, Map<String, Shape> shapes)
      throws IOException {
    String seller =
        title != null ? title : String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
    try (OutputFile output = new OutputFile(path)) {
      new LotSheet(
              seller,
              appraisal.year(),
              appraisal.cuts().stream().map(AppraisedCut::timber).toList(),
              terms.economics().grades(),
              shapes)
          .write(console.language(), output.stream());
      output.commit();
    }
    console.say(Message.of("plan-wrote", "file", path));
  }
}
